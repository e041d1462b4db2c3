#pragma once

#include "sandbox/sandbox.h"

#include <QNetworkAccessManager>
#include <QUrl>

#include <deque>

namespace billhook::sandbox {

struct Endpoint {
    QUrl url{}; ///< Empty for none.
    QByteArray secret{};
    std::optional<ApiVersion> version{}; ///< By default the account's.
};

/// Posts events one at a time and in order. Events wait while the endpoint is unreachable. An event that gets
/// an error response is tried three more times, after the other events.
class WebhookSender : public QObject {
public:
    /// Signatures are dated by `realTime`, wherever the sandbox's clock is.
    WebhookSender(const Sandbox& sandbox, Clock realTime, QObject* parent);

    void setEndpoint(const Endpoint& endpoint);
    void send(const Resource& event);

private:
    struct Waiting {
        Resource event{};
        int tries = 0;
    };

    QJsonObject payloadOf(Resource event) const;
    void sendNext();
    void finish(const Waiting& sent, int status);

    const Sandbox& m_sandbox;
    Clock m_realTime;
    QNetworkAccessManager* m_network;
    Endpoint m_endpoint;
    std::deque<Waiting> m_waiting;
    bool m_busy = false;
};

} // namespace billhook::sandbox
