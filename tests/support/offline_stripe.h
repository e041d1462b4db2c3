#pragma once

#include "stripe/client.h"
#include "tests/support/cli_process.h"
#include "tests/support/scratch.h"

namespace billhook::test {

constexpr auto testKey = "sk_test_NeverShownAnywhere";

/// The built sandbox, in a process of its own.
class OfflineStripe {
public:
    explicit OfflineStripe(const QStringList& options = {});

    quint16 port() const { return m_port; }
    QJsonObject get(const QString& path, const QJsonObject& params = {});
    QJsonObject post(const QString& path, const QJsonObject& params = {});
    void remove(const QString& path);
    /// Every page of a list.
    QList<QJsonObject> all(const QString& path, const QJsonObject& params = {});
    void advance(int days) { post("sandbox/clock", {{"days", days}}); }

    /// A new user of the metrics app, on its pro plan. Returns the subscription.
    QJsonObject subscribe(const QString& userId, const QJsonObject& customer = {});

private:
    CliProcess m_process;
    quint16 m_port;
    stripe::Client m_client;
};

QUrl loopback(quint16 port);
/// The environment variables that a command needs to reach the account on that port.
CliProcess::Variables connectedTo(quint16 port, const QString& key = testKey);
/// Runs a command with `--json`. Throws an Error unless it exits with `status`.
QJsonDocument outputOf(const QString& workspace, const QStringList& command,
                       const CliProcess::Variables& variables = {}, int status = 0);
/// What a command says on standard error. Throws an Error unless it exits with 1.
QString failureOf(const QString& workspace, const QStringList& command,
                  const CliProcess::Variables& variables = {}, const QByteArray& input = {});
/// Every customer with their tier, subscription and invoice as `list` gives it, one to a line.
QStringList mirrorIn(const QString& workspace);

} // namespace billhook::test
