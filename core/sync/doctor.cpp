#include "sync/doctor.h"

#include "billing/sales/offers.h"
#include "billing/words/words.h"
#include "mirror/ingest.h"
#include "runtime/failing_jobs.h"
#include "store/customer_records.h"
#include "store/findings.h"
#include "store/listing/rows.h"
#include "store/mirror.h"
#include "store/mirrored_kinds.h"
#include "store/settings.h"
#include "store/sync_state.h"
#include "stripe/reads.h"
#include "stripe/signature.h"
#include "sync/setup_checks.h"
#include "sync/stripe_connection.h"

#include <QStorageInfo>
#include <QTemporaryFile>

namespace billhook {
namespace {

Check checkDatabase(store::Database& db)
{
    const QString damage = db.dialect().damage();
    if (!damage.isEmpty())
        return {"database", Health::Failed, Text::tr("It is damaged (%1). Restore a backup.").arg(damage)};
    if (const QStringList roles = db.dialect().missingRoles(); !roles.isEmpty())
        return {
            "database", Health::Warning,
            Text::tr("Only its owner can use it, since these roles could not be made: %1. Have them made, "
                     "and run `init --database` again, in another folder.")
                .arg(roles.join(", "))};
    if (db.isShared())
        return {"database", Health::Ok,
                Text::tr("It answers, and your role is %1.").arg(nameOf(db.dialect().role()))};
    return {"database", Health::Ok, Text::tr("It is sound.")};
}

/// A viewer has nothing to write.
Check checkStoring(store::Database& db, Instant now)
{
    try {
        if (!db.isReadOnly())
            rehearseIngest(db, now);
    } catch (const store::StorageError& error) {
        return {"storing", Health::Failed, Text::tr("No event can be stored. %1").arg(error.message())};
    }
    return {"storing", Health::Ok,
            db.isReadOnly() ? Text::tr("The workspace is open read-only.")
                            : Text::tr("An event can be stored.")};
}

Check checkMeters(store::Database& db)
{
    const Catalog catalog = store::wholeCatalog(db);
    QStringList problems;
    for (const App& app : catalog.apps) {
        if (const QList<Price> plans = unmeteredPlans(app, catalog); !plans.isEmpty())
            problems << Text::tr(
                            "%1 has no metered price in the currency and interval of %2, so usage on these "
                            "is never billed.")
                            .arg(app.id, idsOf(plans).join(", "));
    }
    if (const qint64 open = store::countOpenFindings(db, Instant(), FindingKind::UsageNotBilled); open > 0)
        problems << Text::tr("Subscriptions whose usage is not billed: %1. See `list findings`.").arg(open);
    if (!problems.isEmpty())
        return {"meters", Health::Warning, problems.join(' ')};
    return {"meters", Health::Ok, Text::tr("No plan's usage goes unbilled.")};
}

Check checkEvents(store::Database& db)
{
    store::Directory directory;
    const qint64 failed =
        store::Listing(db, directory, {.table = store::Table::Events, .statuses = {nameOf(Outcome::Failed)}})
            .count();
    if (failed > 0)
        return {"events", Health::Warning,
                Text::tr("Could not be applied: %1. See `list events --status failed`.").arg(failed)};
    return {"events", Health::Ok, Text::tr("None has failed.")};
}

/// A note that is no longer renewed was left by a program that has since stopped.
Check checkJobs(const Workspace& workspace, Instant realTime)
{
    constexpr std::chrono::minutes stillRunning(15);
    constexpr std::chrono::days forgotten(1);
    QList<FailingJob> jobs = savedFailingJobs(workspace);
    jobs.removeIf([&](const FailingJob& failing) { return realTime > failing.lastAt + forgotten; });
    if (jobs.isEmpty())
        return {"jobs", Health::Ok, Text::tr("No background job keeps failing on this computer.")};
    const Instant lastAt = std::ranges::max(jobs, {}, &FailingJob::lastAt).lastAt;
    return {"jobs", realTime > lastAt + stillRunning ? Health::Warning : Health::Failed,
            describeFailingJobs(jobs).join(' ')};
}

class StripeChecks {
public:
    StripeChecks(store::Database& db, Connection& connection, QString key)
        : m_db(db), m_connection(connection), m_key(std::move(key))
    {
    }

    void addTo(QList<Check>& checks, const Apps& apps)
    {
        const stripe::Reply reply = ask(stripe::accountRequest());
        const Account account = stripe::accountIn(reply);
        requireSameAccount(m_db, account);
        checks << Check{"account", Health::Ok,
                        Text::tr("%1 in %2 mode, at %3")
                            .arg(account.text(), nameOf(m_db.mode()), m_connection.address().toString())};
        m_missing = missingPermissions(m_connection.client(), m_key, reply, [] { return true; });
        checks << checkClock(reply) << checkPermissions(m_missing) << checkPrices(apps) << checkSync();
    }

private:
    stripe::Reply ask(const stripe::Request& request)
    {
        return m_connection.client().call(request, [] { return true; });
    }

    /// Empty if Stripe refuses it with that status.
    std::optional<stripe::Reply> askUnless(int status, const stripe::Request& request)
    {
        try {
            return ask(request);
        } catch (const stripe::RequestError& error) {
            return error.status == status ? std::nullopt : throw stripe::RequestError(error);
        }
    }

    Check checkClock(const stripe::Reply& reply) const
    {
        const auto off = std::chrono::abs(reply.answeredAt - m_connection.realTime());
        if (reply.isFromSandbox)
            return {"clock", Health::Ok,
                    Text::tr("The sandbox's says %1.").arg(momentText(reply.answeredAt))};
        if (off > stripe::signatureTolerance)
            return {"clock", Health::Failed,
                    Text::tr("It is %1 seconds off Stripe's, so webhooks are refused. Set it right.")
                        .arg(off.count())};
        return {"clock", Health::Ok, Text::tr("It is close enough to Stripe's.")};
    }

    /// By its id, or else by its lookup key. Empty if there is none.
    QJsonObject priceNamed(const QString& name)
    {
        if (const auto found = askUnless(404, stripe::objectRequest(Kind::Price, name).value()))
            return found->json;
        const auto listed = askUnless(400, stripe::pricesWithLookupKey(name));
        return listed ? stripe::objectsIn(*listed).value(0) : QJsonObject();
    }

    Check checkPrices(const Apps& apps)
    {
        if (!apps.isEmpty() && std::ranges::count(m_missing, "Prices", &MissingPermission::resource) > 0)
            return {"prices", Health::Warning, Text::tr("They cannot be checked with this key.")};
        QStringList problems;
        for (const App& app : apps) {
            for (const QString& id : app.prices()) {
                const QJsonObject found = priceNamed(id);
                const Plan* plan = app.planWithPrice(id);
                if (found.isEmpty())
                    problems << Text::tr("%1 of %2 is not in this account.").arg(id, app.id);
                else if (found[u"active"] == false && !(plan && plan->otherPrices.contains(id)))
                    problems << Text::tr("%1 of %2 is archived, so it cannot be sold.").arg(id, app.id);
            }
        }
        if (!problems.isEmpty())
            return {"prices", Health::Failed, problems.join(' ')};
        return {"prices", Health::Ok, Text::tr("Each one that an app lists is in the account.")};
    }

    Check checkSync()
    {
        const store::SyncState state = store::loadSyncState(m_db);
        if (!state.upTo || state.fullRunAfter || !state.pending.isEmpty()
            || !store::unlistedKinds(m_db).isEmpty())
            return {"sync", Health::Warning, Text::tr("The account has not been read whole. Run `sync`.")};
        if (!state.refused.isEmpty())
            return {"sync", Health::Warning,
                    Text::tr("Stripe refused some lists, which are still unread. Run `sync`.")};
        return {"sync", Health::Ok, Text::tr("Read up to %1.").arg(momentText(*state.upTo))};
    }

    store::Database& m_db;
    Connection& m_connection;
    QString m_key;
    QList<MissingPermission> m_missing;
};

} // namespace

Check checkDisk(const Workspace& workspace)
{
    constexpr qint64 leastRoom = 1 << 20;
    constexpr qint64 littleRoom = 200 << 20;
    const qint64 room = QStorageInfo(workspace.folder()).bytesAvailable();
    const QString roomText = textLocale().formattedDataSize(room, 0, QLocale::DataSizeSIFormat);
    // A quota shows only to one who writes.
    QTemporaryFile trial(workspace.pathOf("disk-check"));
    if (!workspace.isReadOnly() && trial.open()
        && (trial.write(QByteArray(leastRoom, 'x')) != leastRoom || !trial.flush()))
        return {"disk", Health::Failed,
                Text::tr("The disk of %1 is full (%2). Make room on it.")
                    .arg(workspace.folder(), trial.errorString())};
    if (room >= 0 && room < littleRoom)
        return {"disk", room < leastRoom ? Health::Failed : Health::Warning,
                Text::tr("The disk of %1 is nearly full: %2 is free.").arg(workspace.folder(), roomText)};
    return {"disk", Health::Ok, Text::tr("%1 is free.").arg(roomText)};
}

QList<Check> runChecks(const Workspace& workspace, const LocalAccountPtr& local, store::Database& db,
                       const Secret& key, const Secret& signingSecret, const Clock& realTime)
{
    QList<Check> checks{checkDatabase(db)};
    if (checks.first().health == Health::Failed)
        return checks;
    const Apps apps = store::loadApps(db);
    checks << checkDisk(workspace) << checkStoring(db, realTime()) << checkApps(apps) << checkMeters(db)
           << checkTax(db, apps) << checkEvents(db) << checkJobs(workspace, realTime());
    const bool isSyncOnly = onlySyncs(db, !key.value.isEmpty(), realTime());
    if (const QString problem = key.problem.isEmpty() && !isSyncOnly ? signingSecret.problem : key.problem;
        !problem.isEmpty())
        checks << Check{"keychain", Health::Warning, problem};
    checks << checkSigningSecret(signingSecret, isSyncOnly);

    const qsizetype before = checks.size();
    try {
        Connection connection(workspace, local, key, realTime, nullptr, stripe::interactiveRetries);
        checks << Check{"key", Health::Ok, whereItIs(key.source, stripeKey)};
        StripeChecks(db, connection, key.value).addTo(checks, apps);
    } catch (const Error& error) {
        // Webhooks and files alone are a fair way to work.
        const bool isOptional = key.value.isEmpty() && !store::pinnedAccount(db);
        checks << Check{checks.size() == before ? "key" : "stripe",
                        isOptional ? Health::Warning : Health::Failed, error.message()};
    }
    return checks;
}

} // namespace billhook
