#include "demo/demo.h"

#include "base/json.h"
#include "billing/apps_file.h"
#include "demo/demo_sandbox.h"
#include "demo/demo_users.h"
#include "mirror/customer_summaries.h"
#include "mirror/ingest.h"
#include "runtime/files/text_file.h"
#include "sandbox/catalog.h"
#include "sandbox/population/population.h"
#include "sandbox/serving/state_file.h"
#include "store/settings.h"
#include "store/sync_state.h"
#include "stripe/entry.h"
#include "stripe/readers.h"

#include <QJsonDocument>

namespace billhook {
namespace {

constexpr quint32 demoSeed = 2026;

/// The example apps, with founder codes that hold for a year from now.
Apps demoApps(Instant now)
{
    QJsonObject file = parseJsonObject(TextFile(":/examples/apps.json").readAll(maxJsonBytes));
    QJsonArray apps;
    for (const QJsonValue example : file.value(u"apps").toArray()) {
        QJsonObject app = example.toObject();
        if (QJsonObject founder = app.value(u"founder").toObject(); !founder.isEmpty()) {
            founder["expires"] = toUtc(now).date().addYears(1).toString(Qt::ISODate);
            app["founder"] = founder;
        }
        apps << app;
    }
    return readApps({{"apps", apps}});
}

/// In the last weeks, the webhooks of a few customers stop arriving, each at a telling moment.
class Outages {
public:
    explicit Outages(qint64 end) : m_next(end - 20 * sandbox::day), m_last(end - sandbox::hour) {}

    /// Sees a commit's events before any of them is delivered.
    void watch(const sandbox::Resource& event)
    {
        const qint64 at = event.number("created");
        if (m_moments.isEmpty() || at < m_next || at > m_last || event["type"] != m_moments.first())
            return;
        // The first is one who paid and is left on Free, which a trial that runs out would not show.
        if (m_silent.isEmpty() && event.child("_object").has("trial_end"))
            return;
        m_silent << event.child("_object").customerId();
        m_moments.removeFirst();
        m_next = at + sandbox::day;
    }

    bool loses(const sandbox::Resource& event) const
    {
        return m_silent.contains(event.child("_object").customerId());
    }

private:
    QStringList m_moments{"customer.subscription.created", "customer.subscription.deleted",
                          "customer.subscription.updated", "customer.subscription.deleted",
                          "customer.subscription.created", "customer.subscription.created"};
    QSet<QString> m_silent;
    qint64 m_next;
    qint64 m_last;
};

/// Of an invoice long past, only how each attempt to collect it ended is worth the wait.
sandbox::Resources withoutOldRoutine(const sandbox::Resources& events, qint64 end)
{
    static const QStringList routine{"invoice.created", "invoice.finalized", "invoice.payment_succeeded"};
    sandbox::Resources kept;
    for (qsizetype i = 0; i < events.size(); ++i) {
        const sandbox::Resource& event = events[i];
        const bool isToldTwice =
            event["type"] == "invoice.updated" && event["_object"] == events.value(i + 1)["_object"];
        if (event.number("created") > end - 30 * sandbox::day
            || !(isToldTwice || routine.contains(event.text("type"))))
            kept << event;
    }
    return kept;
}

/// Delivers as a webhook would, less what an earlier, unfinished fill has stored. Returns how many.
qint64 deliverHistory(store::Database& db, const sandbox::Sandbox& account, const sandbox::Resources& events)
{
    QList<Delivery> deliveries;
    for (const sandbox::Resource& event : events) {
        if (!stripe::kindOfEvent(event.text("type")) || store::findEntry(db, event.id()))
            continue;
        const QJsonObject json = render(account.store(), event);
        deliveries << Delivery{stripe::readEntry(json, Mode::Test),
                               QJsonDocument(json).toJson(QJsonDocument::Compact),
                               store::Arrival{fromUnix(event.number("created")), Via::Webhook}};
    }
    return ingestBatch(db, deliveries).size();
}

void holdDemo(DemoLock& lock)
{
    if (!lock.tryFor(std::chrono::seconds(1)))
        throw Error(Text::tr("The demo is in use by another program. Close it, and try again."));
}

class DemoAccount : public LocalAccount {
public:
    explicit DemoAccount(Workspace demo) : m_demo(std::move(demo)) {}

    bool prepare(store::Database& db, const Clock& realTime, const Progress& progress) const override
    {
        return fillDemo(m_demo, db, realTime, progress);
    }

    std::unique_ptr<LocalServer> serve(const Clock& realTime) const override
    {
        return std::make_unique<DemoSandbox>(m_demo, realTime);
    }

private:
    const Workspace m_demo;
};

} // namespace

LocalAccountPtr demoAccountOf(const Workspace& workspace)
{
    return workspace.isDemo() ? std::make_shared<DemoAccount>(workspace) : nullptr;
}

Workspace openDemo(const QString& folder, Instant now, int customers)
{
    if (!Workspace::existsIn(folder))
        return Workspace::create(folder, Mode::Test, {.name = "Demo", .demo = DemoSettings{now, customers}});
    Workspace workspace = Workspace::open(folder);
    if (!workspace.isDemo())
        throw Error(
            Text::tr("The workspace in %1 is not a demo. Choose another folder.").arg(workspace.folder()));
    return workspace;
}

Workspace resetDemo(const Workspace& demo, Instant now)
{
    DemoLock lock(demo);
    holdDemo(lock);
    QFile::remove(demoAccountFile(demo));
    demo.discardDemo();
    return openDemo(demo.folder(), now, demo.demo().value().customers);
}

bool fillDemo(const Workspace& demo, store::Database& db, const Clock& realTime, const Progress& progress)
{
    if (QFile::exists(demoAccountFile(demo)))
        return true;
    DemoLock lock(demo);
    holdDemo(lock);

    const Instant ends = demo.demo().value().historyEnds;
    const qint64 end = toUnix(ends);
    sandbox::Sandbox account(demoSeed, end - sandbox::populationDays * sandbox::day, realTime);
    account.setBaseUrl(QString("http://127.0.0.1:%1").arg(usualSandboxPort + 1));
    Outages outages(end);
    sandbox::Resources waiting;
    account.onCommit = [&](sandbox::Resources events) {
        events.removeIf([](const sandbox::Resource& changed) { return changed.kind() != u"event"; });
        std::ranges::for_each(events, std::bind_front(&Outages::watch, &outages));
        events.removeIf(std::bind_front(&Outages::loses, &outages));
        waiting << withoutOldRoutine(events, end);
    };

    db.write([&] {
        if (store::loadApps(db).isEmpty())
            store::saveApps(db, demoApps(ends));
    });
    account.change([](sandbox::ObjectStore& store) { addCatalog(store, sandbox::exampleCatalog()); });
    const auto afterEachDay = [&](qint64 day, qint64 days) {
        db.write([&] {
            // The billing clock keeps pace, so that those who have just paid are not shown as long overdue.
            if (deliverHistory(db, account, std::exchange(waiting, {})) > 0)
                store::setClockLead(db, fromUnix(account.store().now()) - realTime());
        });
        // The work of a day grows with the business.
        return progress(day * day, days * days);
    };
    if (!populate(account, demo.demo()->customers, demoSeed, end, afterEachDay))
        return false;

    db.write([&] {
        store::setClockLead(db, {});
        store::saveSyncState(db, {.upTo = ends});
        store::setRepairedUpTo(db, store::lastSeq(db));
    });
    refreshSummaries(db, ends);
    makeDemoUsersTables(db, demo.pathOf("users.sqlite"));
    sandbox::StateFile(demoAccountFile(demo)).write(account);
    return true;
}

} // namespace billhook
