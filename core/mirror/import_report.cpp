#include "mirror/import_report.h"

#include "base/text.h"

namespace billhook {

QString ImportProblem::text() const
{
    return file + (line > 0 ? ':' + QString::number(line) : QString()) + ": " + message;
}

QString ImportReport::summary() const
{
    QStringList parts;
    const auto add = [&](qint64 count, const QString& pattern) {
        if (count > 0)
            parts << pattern.arg(textLocale().toString(count));
    };
    add(applied, Text::tr("%1 applied"));
    add(nested, Text::tr("%1 more found inside the records"));
    add(stale, Text::tr("%1 stale"));
    add(ignored - ofOtherMode, Text::tr("%1 ignored"));
    add(ofOtherMode, Text::tr("%1 ignored for being of the other mode (test or live)"));
    add(repeats, Text::tr("%1 already known"));
    add(failed, Text::tr("%1 failed"));
    add(unreadable, Text::tr("%1 unreadable"));
    if (parts.isEmpty())
        return Text::tr("There were no events or objects to import.");
    return (cancelled ? Text::tr("Import cancelled after %1.") : Text::tr("Import finished: %1."))
        .arg(parts.join(", "));
}

QStringList ImportReport::problemLines() const
{
    QStringList lines;
    for (const ImportProblem& problem : warnings + problems)
        lines << problem.text();
    if (const qint64 more = failed + unreadable - problems.size(); more > 0)
        lines << Text::tr("and %1 more").arg(textLocale().toString(more));
    return lines;
}

} // namespace billhook
