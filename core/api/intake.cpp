#include "api/intake.h"

#include "mirror/apps/apps.h"
#include "runtime/threads/when_done.h"
#include "store/payloads.h"
#include "workbench/endpoints.h"

namespace billhook::api {

struct PendingWebhook {
    Delivery delivery{};
    bool cameFromBillhook = false;
};

namespace {

using Results = QList<Intake::Result>;

QString messageOf(const std::exception_ptr& problem)
{
    try {
        std::rethrow_exception(problem);
    } catch (const std::exception& error) {
        return QString::fromUtf8(error.what());
    }
}

QString appThatSold(store::Database& db, const JournalEntry& entry)
{
    const bool completes = entry.version && entry.type == u"checkout.session.completed";
    const QString appId = completes ? recordOf(entry.version->object).appId : QString();
    return completes && findApp(currentApps(db), appId) ? appId : QString();
}

Results storeTogether(store::Database& db, const QList<PendingWebhook>& webhooks,
                      const QList<qint64>& temporary)
{
    QList<Delivery> deliveries;
    for (const PendingWebhook& webhook : webhooks)
        deliveries << webhook.delivery;
    const QList<Receipt> receipts = ingestBatch(db, deliveries);

    Results results;
    QList<Delivery> onward;
    for (qsizetype i = 0; i < webhooks.size(); ++i) {
        results << Intake::Result{receipts[i], {}, appThatSold(db, deliveries[i].entry)};
        // Repeats are forwarded too, as Stripe intended, unless one may be our own forward looping back.
        if (!receipts[i].isRepeat || !webhooks[i].cameFromBillhook)
            onward << deliveries[i];
    }
    workbench::queueForEndpoints(db, onward, temporary);
    return results;
}

/// A webhook that cannot be stored does not fail the others.
Results storeWebhooks(store::Database& db, const QList<PendingWebhook>& webhooks,
                      const QList<qint64>& temporary)
{
    Results results;
    const std::exception_ptr problem =
        db.tryToWrite([&] { results = storeTogether(db, webhooks, temporary); });
    if (!problem)
        return results;
    if (webhooks.size() == 1)
        return {Intake::Result{.problem = messageOf(problem)}};
    results.clear();
    for (const PendingWebhook& webhook : webhooks)
        results << storeWebhooks(db, {webhook}, temporary);
    return results;
}

} // namespace

/// Accepts more webhooks until the writer starts on it.
class Intake::Batch {
public:
    QList<Then> waiting; ///< For the listener's thread alone.

    bool add(const PendingWebhook& webhook)
    {
        const std::lock_guard lock(m_mutex);
        if (m_isOpen)
            m_webhooks << webhook;
        return m_isOpen;
    }

    QList<PendingWebhook> close()
    {
        const std::lock_guard lock(m_mutex);
        m_isOpen = false;
        return m_webhooks;
    }

private:
    std::mutex m_mutex;
    QList<PendingWebhook> m_webhooks;
    bool m_isOpen = true;
};

void Intake::keep(const Delivery& delivery, bool cameFromBillhook, const Then& then)
{
    PendingWebhook webhook{delivery, cameFromBillhook};
    webhook.delivery.compressedBody = store::compressed(delivery.body);
    std::shared_ptr<Batch> batch = m_latest.lock();
    if (!batch || !batch->add(webhook)) {
        m_latest = batch = std::make_shared<Batch>();
        batch->add(webhook);
        submit(batch);
    }
    batch->waiting << then;
}

void Intake::submit(const std::shared_ptr<Batch>& batch)
{
    const auto write = [batch, temporary = m_context.temporaryEndpoints](store::Database& db) {
        return storeWebhooks(db, batch->close(), temporary);
    };
    const auto answer = [batch](const Results& results) {
        auto result = results.begin();
        for (const Then& then : std::exchange(batch->waiting, {}))
            then(*result++);
    };
    whenDone(m_context.engine.writer().run(write), this, answer, [batch, answer](const QString& cause) {
        // The writer may have failed before it closed the batch.
        answer(Results(batch->close().size(), Result{.problem = cause}));
    });
}

} // namespace billhook::api
