#include "stripe/files/listen_output.h"

#include <QRegularExpression>

namespace billhook::stripe {

ListenLine listenLineOf(const QByteArray& start)
{
    static const QRegularExpression colours(R"(\x1b\[[0-9;?]*[A-Za-z])");
    static const QRegularExpression timed(
        R"(\A\d{4}-\d\d-\d\d[ T]\d\d:\d\d:\d\d\s+(?:(-->)|<--|\[(?:ERROR|WARN|INFO)\]))");
    // The two forms of its logger: for a terminal, and for a file.
    static const QRegularExpression logged(
        R"(\A(?:\[\w{3}, \d\d \w{3} \d{4} [^\]]+\]\s+[A-Z]{4,7}\b|time="[^"]+" level=\w+))");
    // A spinner or a prompt may stand before the words.
    static const QRegularExpression progress(
        R"(\A[>\s\x{2800}-\x{28FF}]*(?:Ready! |Getting ready|Session expired, reconnecting|)"
        R"(Checking for new versions|A newer version of the Stripe CLI|\^C\s*\z))");

    const QString line = QString::fromUtf8(start).remove(colours);
    if (const QRegularExpressionMatch match = timed.match(line); match.hasMatch())
        return match.hasCaptured(1) ? ListenLine::EventSummary : ListenLine::Log;
    if (line.contains(logged))
        return ListenLine::Log;
    return line.contains(progress) ? ListenLine::Progress : ListenLine::Other;
}

} // namespace billhook::stripe
