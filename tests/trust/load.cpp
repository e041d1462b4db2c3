#include "tests/trust/load.h"

#include "base/error.h"

#include <QTest>

namespace billhook::test {

namespace {

CliProcess::Variables withSecret(CliProcess::Variables variables)
{
    variables["STRIPE_WEBHOOK_SECRET"] = testSecret;
    variables["BILLHOOK_APP_SECRET_NOTES"] = testSecret;
    return variables;
}

} // namespace

Serving::Serving(const QString& workspace, Variables variables)
    : CliProcess(workspace, {"serve", "--port", "0"}, withSecret(std::move(variables))), port(waitForPort())
{
    if (port == 0)
        throw Error("serve did not start: " + err());
}

HttpAnswer Serving::get(const QByteArray& path) const
{
    return HttpClient(port).ask("GET " + path + " HTTP/1.1\r\nHost: x\r\n"
                                + appHeaders("notes", testSecret, path) + "\r\n");
}

HttpAnswer Serving::entitlementsOf(const QString& userId) const
{
    return get("/apps/notes/entitlements?user_id=" + userId.toUtf8());
}

int Serving::post(const QJsonObject& event) const
{
    return postEvent(port, event, QDateTime::currentSecsSinceEpoch()).status;
}

Load::Load(quint16 port, const QString& seed) : m_story(seed)
{
    for (int i = 0; i < 8; ++i) {
        Line& line = m_lines.emplace_back();
        QObject::connect(&line.socket, &QTcpSocket::readyRead, [this, &line] { take(line); });
        line.socket.connectToHost("127.0.0.1", port);
        send(line);
    }
}

void Load::send(Line& line)
{
    line.customer = m_story.customer("notes");
    const QByteArray body = encoded(m_story.events.takeLast());
    line.socket.write(webhookRequest(body, signatureOf(body, QDateTime::currentSecsSinceEpoch())));
}

void Load::take(Line& line)
{
    const bool wasKnown = line.received.size() >= 12;
    line.received += line.socket.readAll();
    // Even the status line alone tells Stripe to stop.
    if (!wasKnown && line.received.startsWith("HTTP/1.1 200"))
        m_acknowledged << line.customer;
    if (line.received.endsWith('}') && !m_isOver) {
        line.received.clear();
        send(line);
    }
}

void Load::waitForAnswers(qsizetype count) const
{
    const qsizetype wanted = m_acknowledged.size() + count;
    const QDeadlineTimer deadline(60'000);
    while (m_acknowledged.size() < wanted) {
        if (deadline.hasExpired())
            throw Error("the server stopped answering");
        QCoreApplication::processEvents();
    }
}

QStringList Load::finish()
{
    m_isOver = true;
    const auto isIdle = [](const Line& line) {
        return line.received.endsWith('}') || line.socket.state() == QAbstractSocket::UnconnectedState;
    };
    if (!QTest::qWaitFor([&] { return std::ranges::all_of(m_lines, isIdle); }, 60'000))
        throw Error("a request got no answer");
    return m_acknowledged;
}

} // namespace billhook::test
