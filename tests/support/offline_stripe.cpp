#include "tests/support/offline_stripe.h"

#include "runtime/threads/when_done.h"
#include "stripe/reads.h"
#include "sync/engine.h"
#include "tests/support/http_client.h"

namespace billhook::test {

OfflineStripe::OfflineStripe(const QStringList& options)
    : m_process("unused", QStringList{"sandbox", "--port", "0"} + options,
                {{"STRIPE_WEBHOOK_SECRET", testSecret}}),
      m_port(m_process.waitForPort()),
      m_client({loopback(m_port), testKey}, systemTime, {.tries = 1, .spacing = {}})
{
    if (m_port == 0)
        throw Error(m_process.err());
}

QJsonObject OfflineStripe::get(const QString& path, const QJsonObject& params)
{
    return awaited(m_client.send({path, params})).json;
}

QJsonObject OfflineStripe::post(const QString& path, const QJsonObject& params)
{
    return awaited(m_client.send({path, params, "POST"})).json;
}

void OfflineStripe::remove(const QString& path)
{
    awaited(m_client.send({path, {}, "DELETE"}));
}

QList<QJsonObject> OfflineStripe::all(const QString& path, const QJsonObject& params)
{
    QList<QJsonObject> objects;
    for (std::optional page = stripe::Request{path, merged(params, {{"limit", 100}})}; page;) {
        const stripe::Reply reply = awaited(m_client.send(*page));
        objects << stripe::objectsIn(reply);
        page = stripe::nextPage(*page, reply);
    }
    return objects;
}

QJsonObject OfflineStripe::subscribe(const QString& userId, const QJsonObject& customer)
{
    const QJsonObject usual{{"name", "Name of " + userId},
                            {"metadata", QJsonObject{{"app_id", "metrics"}, {"user_id", userId}}},
                            {"invoice_settings", QJsonObject{{"default_payment_method", "pm_card_visa"}}}};
    return post("subscriptions", {{"customer", post("customers", merged(usual, customer)).value("id")},
                                  {"items", QJsonArray{QJsonObject{{"price", "price_metrics_pro"}}}}});
}

QUrl loopback(quint16 port)
{
    return {QString("http://127.0.0.1:%1").arg(port)};
}

CliProcess::Variables connectedTo(quint16 port, const QString& key)
{
    return {{"STRIPE_API_BASE", loopback(port).toString()}, {"STRIPE_SECRET_KEY", key}};
}

QJsonDocument outputOf(const QString& workspace, const QStringList& command,
                       const CliProcess::Variables& variables, int status)
{
    CliProcess process(workspace, command + QStringList{"--json"}, variables);
    if (const int actual = process.exitStatus(); actual != status)
        throw Error(QString("%1 exited with %2: %3")
                        .arg(command.join(' '), QString::number(actual), process.err() + process.out()));
    return process.json();
}

QString failureOf(const QString& workspace, const QStringList& command,
                  const CliProcess::Variables& variables, const QByteArray& input)
{
    CliProcess process(workspace, command, variables);
    if (const int status = process.exitStatus(input); status != 1)
        throw Error(QString("%1 exited with %2: %3").arg(command.join(' ')).arg(status).arg(process.err()));
    return process.err();
}

QStringList mirrorIn(const QString& workspace)
{
    QStringList rows;
    for (const char* kind : {"customers", "subscriptions", "invoices"}) {
        for (const QJsonValue row : outputOf(workspace, {"list", kind, "--limit", "0"}).array())
            rows << encoded(row.toObject());
    }
    return rows;
}

} // namespace billhook::test
