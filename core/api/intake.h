#pragma once

#include "api/site.h"
#include "mirror/ingest.h"

namespace billhook::api {

/// Gathers the webhooks that arrive while the writer is busy, so that it stores them together.
class Intake : public QObject {
public:
    struct Result {
        std::optional<Receipt> receipt{};
        QString problem{}; ///< Why there is no receipt.
        QString seller{};  ///< The workspace's app whose checkout it completes, if any.
    };
    using Then = std::function<void(const Result&)>;

    Intake(Site& site, QObject* parent) : QObject(parent), m_site(site) {}

    /// Calls `then` on this object's thread, once the delivery is on disk or has failed.
    void keep(const Delivery& delivery, bool cameFromBillhook, const Then& then);

private:
    class Round;

    void submit(const std::shared_ptr<Round>& round);

    Site& m_site;
    std::weak_ptr<Round> m_latest;
};

} // namespace billhook::api
