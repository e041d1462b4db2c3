#pragma once

#include "api/exchange.h"

#include <QDeadlineTimer>

namespace billhook::api {

/// Answers `/readyz` by rehearsing the storing of a webhook. It lives on the listener's thread.
class ReadinessRoute : public QObject {
public:
    ReadinessRoute(ServerContext& server, QObject* parent);

    void answer(const http::Request& request, const http::Reply& reply);

private:
    void answerAll(const QString& problem);

    ServerContext& m_context;
    /// Anyone may ask, so those who ask at about the same time share one rehearsal.
    std::vector<std::pair<Exchange, http::Reply>> m_waiting;
    QDeadlineTimer m_nextRehearsal;
    Worker m_worker;
};

} // namespace billhook::api
