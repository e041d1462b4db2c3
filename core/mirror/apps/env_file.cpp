#include "mirror/apps/env_file.h"

#include "base/error.h"

#include <QRegularExpression>

namespace billhook {
namespace {

qsizetype closingQuoteOf(const QString& text, qsizetype opening)
{
    for (qsizetype at = opening + 1; at < text.size(); ++at) {
        if (text[at] == text[opening])
            return at;
        if (text[at] == '\\' && text[opening] == '"')
            ++at;
    }
    return -1;
}

/// Reads the value that begins at `at`, and moves `at` to its last line.
QString readEnvValue(const QString& text, qsizetype& at, qsizetype line)
{
    if (!QString("\"'`").contains(text[at])) {
        static const QRegularExpression comment(R"((^|\s)#.*)",
                                                QRegularExpression::UseUnicodePropertiesOption);
        return text.sliced(at, text.indexOf('\n', at) - at).remove(comment).trimmed();
    }
    const qsizetype closing = closingQuoteOf(text, at);
    if (closing < 0)
        throw Error(Text::tr("line %1: its quote is never closed").arg(line));
    const qsizetype opening = std::exchange(at, closing);
    return text.sliced(opening + 1, closing - opening - 1).trimmed();
}

} // namespace

QList<EnvVariable> readEnvFile(QString text)
{
    static const QRegularExpression assignment(R"(^\h*(?:export\h+)?([A-Za-z_][\w.-]*)\h*=\h*)",
                                               QRegularExpression::UseUnicodePropertiesOption);
    if (text.contains(QChar::Null))
        throw Error(Text::tr("this is not a text file"));
    text = text.replace("\r\n", "\n").replace('\r', '\n').remove(QChar::ByteOrderMark) + '\n';

    QList<EnvVariable> variables;
    QHash<QString, qsizetype> places;
    for (qsizetype start = 0, line = 1; start < text.size();) {
        const QString whole = text.sliced(start, text.indexOf('\n', start) - start);
        qsizetype at = start;
        if (const auto match = assignment.match(whole); match.hasMatch()) {
            at += match.capturedEnd();
            const QString name = match.captured(1);
            if (!places.contains(name)) {
                places[name] = variables.size();
                variables.emplace_back();
            }
            variables[places[name]] = {name, readEnvValue(text, at, line), line};
        } else if (!whole.trimmed().isEmpty() && !whole.trimmed().startsWith('#')) {
            variables << EnvVariable{.line = line};
        }
        const qsizetype next = text.indexOf('\n', at) + 1;
        line += QStringView(text).sliced(start, next - start).count('\n');
        start = next;
    }
    return variables;
}

} // namespace billhook
