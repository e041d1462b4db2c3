#pragma once

#include "api/server_context.h"
#include "mirror/ingest.h"

namespace billhook::api {

/// Gathers the webhooks that arrive while the writer is busy, so that it stores them together.
class Intake : public QObject {
public:
    struct Result {
        std::optional<Receipt> receipt{};
        QString problem{}; ///< Why there is no receipt.
        QString seller{};  ///< The workspace's app whose checkout the event completes, if any.
    };
    using Then = std::function<void(const Result&)>;

    Intake(ServerContext& server, QObject* parent) : QObject(parent), m_context(server) {}

    /// Calls `then` on this object's thread, once the delivery is on disk or has failed.
    void keep(const Delivery& delivery, bool cameFromBillhook, const Then& then);

private:
    class Batch;

    void submit(const std::shared_ptr<Batch>& batch);

    ServerContext& m_context;
    std::weak_ptr<Batch> m_latest;
};

} // namespace billhook::api
