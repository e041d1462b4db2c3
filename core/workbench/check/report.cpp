#include "workbench/check/report.h"

#include "base/json.h"

#include <QJsonArray>
#include <QXmlStreamWriter>

namespace billhook::workbench {
namespace {

/// XML cannot hold these at all, and a handler's reply may.
QString fitForXml(QString text)
{
    std::ranges::replace_if(
        text, [](QChar c) { return (c < u' ' && c != u'\n') || c.unicode() >= 0xFFFE; }, u' ');
    return text;
}

void writeCase(QXmlStreamWriter& xml, const CheckResult& check)
{
    xml.writeStartElement("testcase");
    xml.writeAttribute("classname", fitForXml("billhook." + check.name.section('/', 0, 0)));
    xml.writeAttribute("name", fitForXml(check.title));
    xml.writeAttribute("time", QString::number(std::chrono::duration<double>(check.took).count(), 'f', 3));
    if (check.mark != Mark::Passed) {
        xml.writeStartElement(check.mark == Mark::Failed ? "failure" : "skipped");
        xml.writeAttribute("message", fitForXml(check.message));
        if (check.mark == Mark::Failed) {
            xml.writeAttribute("type", check.cause);
            xml.writeCharacters(fitForXml(check.details().join('\n')));
        }
        xml.writeEndElement();
    }
    xml.writeEndElement();
}

QJsonObject checkJson(const CheckResult& check)
{
    QJsonArray sequence;
    for (const SentEvent& sent : check.sequence)
        sequence << QJsonObject{{"number", sent.number},
                                {"type", sent.type},
                                {"gist", orNull(sent.gist)},
                                {"status", sent.status > 0 ? sent.status : QJsonValue()}};
    return {{"name", check.name},
            {"title", check.title},
            {"result", nameOf(check.mark)},
            {"message", orNull(check.message)},
            {"believed", orNull(check.believed)},
            {"right", orNull(check.right)},
            {"cause", orNull(check.cause)},
            {"advice", orNull(check.advice)},
            {"steps", QJsonArray::fromStringList(check.steps)},
            {"sequence", sequence},
            {"command", orNull(check.command)}};
}

} // namespace

QString SentEvent::text() const
{
    return QString("#%1 %2%3 → %4")
        .arg(QString::number(number), type, gist.isEmpty() ? QString() : " (" + gist + ')',
             status > 0 ? QString::number(status) : Text::tr("no answer"));
}

QStringList CheckResult::details() const
{
    QStringList lines;
    if (!steps.isEmpty())
        lines << Text::tr("Story: %1.").arg(steps.join(". "));
    if (!sequence.isEmpty())
        lines << Text::tr("Shortest sequence, numbered as the events happened:");
    for (const SentEvent& sent : sequence)
        lines << "  " + sent.text();
    if (!advice.isEmpty())
        lines << Text::tr("Likely cause: %1").arg(advice);
    if (!command.isEmpty())
        lines << Text::tr("Repeat it: %1").arg(command);
    return lines;
}

QString CheckReport::summary() const
{
    return Text::tr("%1 passed, %2 failed, %3 skipped")
        .arg(count(Mark::Passed))
        .arg(count(Mark::Failed))
        .arg(count(Mark::Skipped));
}

QByteArray CheckReport::junit() const
{
    QByteArray bytes;
    QXmlStreamWriter xml(&bytes);
    xml.setAutoFormatting(true);
    xml.writeStartDocument();
    xml.writeStartElement("testsuites");
    xml.writeStartElement("testsuite");
    xml.writeAttribute("name", "billhook check-handler");
    xml.writeAttribute("tests", QString::number(checks.size()));
    xml.writeAttribute("failures", QString::number(count(Mark::Failed)));
    xml.writeAttribute("errors", "0");
    xml.writeAttribute("skipped", QString::number(count(Mark::Skipped)));
    for (const CheckResult& check : checks)
        writeCase(xml, check);
    xml.writeEndDocument();
    return bytes;
}

QJsonObject toJson(const CheckReport& report)
{
    QJsonArray checks;
    for (const CheckResult& check : report.checks)
        checks << checkJson(check);
    return {{"ok", report.count(Mark::Failed) == 0}, {"passed", report.count(Mark::Passed)},
            {"failed", report.count(Mark::Failed)},  {"skipped", report.count(Mark::Skipped)},
            {"sandbox", report.sandbox.toString()},  {"checks", checks}};
}

QString answerText(const DeliveryAttempt& answer)
{
    const QString start = answer.reply.simplified().left(120);
    if (answer.status == 0)
        return answer.problem;
    return start.isEmpty() ? QString::number(answer.status)
                           : QString::number(answer.status) + " \"" + start + '"';
}

} // namespace billhook::workbench
