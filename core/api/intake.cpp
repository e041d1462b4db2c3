#include "api/intake.h"

#include "mirror/apps/apps.h"
#include "runtime/threads/when_done.h"
#include "store/payloads.h"
#include "workbench/endpoints.h"

namespace billhook::api {

struct Parcel {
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

Results storeTogether(store::Database& db, const QList<Parcel>& parcels, const QList<qint64>& passing)
{
    QList<Delivery> deliveries;
    for (const Parcel& parcel : parcels)
        deliveries << parcel.delivery;
    const QList<Receipt> receipts = ingestBatch(db, deliveries);

    Results results;
    QList<Delivery> onward;
    for (qsizetype i = 0; i < parcels.size(); ++i) {
        results << Intake::Result{receipts[i], {}, appThatSold(db, deliveries[i].entry)};
        // A repeat is passed on too, as Stripe meant it to be, unless it may be our own come back.
        if (!receipts[i].isRepeat || !parcels[i].cameFromBillhook)
            onward << deliveries[i];
    }
    workbench::queueForEndpoints(db, onward, passing);
    return results;
}

/// One that cannot be stored fails alone.
Results storeParcels(store::Database& db, const QList<Parcel>& parcels, const QList<qint64>& passing)
{
    Results results;
    const std::exception_ptr problem = db.tryToWrite([&] { results = storeTogether(db, parcels, passing); });
    if (!problem)
        return results;
    if (parcels.size() == 1)
        return {Intake::Result{.problem = messageOf(problem)}};
    results.clear();
    for (const Parcel& parcel : parcels)
        results << storeParcels(db, {parcel}, passing);
    return results;
}

} // namespace

/// Takes more until the writer gets to it.
class Intake::Round {
public:
    QList<Then> waiting; ///< For the listener's thread alone.

    bool add(const Parcel& parcel)
    {
        const std::lock_guard lock(m_mutex);
        if (m_isOpen)
            m_parcels << parcel;
        return m_isOpen;
    }

    QList<Parcel> close()
    {
        const std::lock_guard lock(m_mutex);
        m_isOpen = false;
        return m_parcels;
    }

private:
    std::mutex m_mutex;
    QList<Parcel> m_parcels;
    bool m_isOpen = true;
};

void Intake::keep(const Delivery& delivery, bool cameFromBillhook, const Then& then)
{
    Parcel parcel{delivery, cameFromBillhook};
    parcel.delivery.compressedBody = store::compressed(delivery.body);
    std::shared_ptr<Round> round = m_latest.lock();
    if (!round || !round->add(parcel)) {
        m_latest = round = std::make_shared<Round>();
        round->add(parcel);
        submit(round);
    }
    round->waiting << then;
}

void Intake::submit(const std::shared_ptr<Round>& round)
{
    const auto write = [round, passing = m_site.passingEndpoints](store::Database& db) {
        return storeParcels(db, round->close(), passing);
    };
    const auto answer = [round](const Results& results) {
        auto result = results.begin();
        for (const Then& then : std::exchange(round->waiting, {}))
            then(*result++);
    };
    whenDone(m_site.engine.writer().run(write), this, answer, [round, answer](const QString& cause) {
        // The writer may have failed before it closed the round.
        answer(Results(round->close().size(), Result{.problem = cause}));
    });
}

} // namespace billhook::api
