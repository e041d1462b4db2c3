#pragma once

#include "tests/support/cli_process.h"
#include "tests/support/http_client.h"
#include "tests/support/story.h"

#include <list>

namespace billhook::test {

/// The built `serve`, which takes webhooks signed with the tests' secret.
class Serving : public CliProcess {
public:
    explicit Serving(const QString& workspace, Variables variables = {});

    int post(const QJsonObject& event) const;
    HttpAnswer get(const QByteArray& path) const;
    /// As the server of the app `notes` asks.
    HttpAnswer entitlementsOf(const QString& userId) const;

    const quint16 port;
};

/// Posts new customers' events over several connections, each as soon as the previous one is answered.
class Load {
public:
    Load(quint16 port, const QString& seed);

    void waitForAnswers(qsizetype count) const;
    /// Reads the outstanding responses, and returns the customers whose event got a 200.
    QStringList finish();

private:
    struct Line {
        QTcpSocket socket;
        QString customer;
        QByteArray received;
    };

    void send(Line& line);
    void take(Line& line);

    Story m_story;
    QStringList m_acknowledged;
    bool m_isOver = false;
    std::list<Line> m_lines;
};

} // namespace billhook::test
