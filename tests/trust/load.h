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
    const quint16 port;
};

/// New customers, each sent as soon as one of several connections has its last answer.
class Load {
public:
    Load(quint16 port, const QString& seed);

    void waitForAnswers(qsizetype count) const;
    /// Reads what is still on its way, and gives the customers whose event got a 200.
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
