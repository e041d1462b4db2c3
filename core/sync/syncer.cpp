#include "sync/syncer.h"

#include "runtime/threads/when_done.h"
#include "sync/stripe_gateway.h"

#include <QScopeGuard>

namespace billhook {
namespace {

// 8,640 reads in 30 days, under the 10,000 that Stripe allows even an account with no sales.
constexpr std::chrono::minutes stripePollInterval(5);
constexpr std::chrono::seconds sandboxPollInterval(2);
// Most parents are only a moment behind their children, and need no request.
constexpr std::chrono::seconds gapDelay(3);

} // namespace

Syncer::Syncer(Engine& engine, SyncScope routine)
    : m_engine(engine), m_routine(routine), m_worker(engine.workspace(), Worker::Role::LongJobs)
{
    m_poll.setSingleShot(true);
    m_afterChange.setSingleShot(true);
    connect(&m_poll, &QTimer::timeout, this, [this] { request({m_routine}); });
    connect(&m_afterChange, &QTimer::timeout, this, [this] {
        if (m_status.state == State::Idle)
            request({SyncScope::Gaps});
    });
    connect(&engine, &Engine::changed, this, [this] {
        if (!m_afterChange.isActive())
            m_afterChange.start(gapDelay);
        if (!m_status.account)
            learnAccount();
    });
    reconnect();
}

Syncer::~Syncer()
{
    if (m_task)
        m_task->cancelled = true;
}

void Syncer::learnAccount()
{
    const auto look = [](store::Database& db) {
        const store::SyncState state = store::loadSyncState(db);
        return std::pair(store::pinnedAccount(db), state.fullRunAfter ? MaybeInstant() : state.upTo);
    };
    const auto adopt = [this](const std::pair<std::optional<Account>, MaybeInstant>& found) {
        m_status.account = found.first;
        m_status.upTo = m_status.upTo ? m_status.upTo : found.second;
        emit changed();
    };
    whenDone(m_engine.reader().run(look), this, adopt, logAs(jobsLog(), "Reading the account's name"));
}

void Syncer::reconnect()
{
    const auto adopt = [this](const Secret& key) {
        m_engine.link().setKey(key);
        m_status.keySource = key.source;
        m_status.problems.clear();
        if (key.value.isEmpty())
            m_engine.jobs().noteSuccess(BackgroundJob::Sync); // there is nothing left to fail
        if (m_task)
            m_task->cancelled = true;
        m_status.state = key.value.isEmpty() ? State::NoKey : State::Idle;
        request({m_routine});
        emit changed();
    };
    whenDone(readSecret(m_engine.workspace(), stripeKey), this, adopt,
             [adopt](const QString& cause) { adopt({.problem = cause}); });
}

void Syncer::syncNow(SyncScope scope)
{
    if (m_status.state == State::Paused)
        m_status.state = State::Idle;
    request({scope});
}

void Syncer::pause()
{
    if (m_task)
        m_task->cancelled = true;
    m_waiting.reset();
    m_status.state = State::Paused;
    emit changed();
}

void Syncer::moveSandboxClock(std::chrono::days by)
{
    if (m_status.state == State::Paused)
        m_status.state = State::Idle;
    request({SyncScope::Changes, by});
}

void Syncer::request(const SyncOptions& options)
{
    if (m_status.state == State::NoKey || m_status.state == State::Paused
        || m_engine.workspace().isReadOnly())
        return;
    const SyncOptions waiting = m_waiting.value_or(SyncOptions());
    m_waiting =
        SyncOptions{std::max(waiting.scope, options.scope), waiting.moveClockBy + options.moveClockBy};
    if (!m_task)
        begin(*std::exchange(m_waiting, {}));
}

void Syncer::begin(const SyncOptions& options)
{
    m_task = std::make_shared<TaskProgress>();
    const auto work = [this, options, progress = progressOn(m_task)](store::Database& db) {
        return perform(db, options, progress);
    };
    const auto succeed = [this, options](const Result& result) {
        if (result.account) {
            m_status.account = result.account;
            m_status.address = result.address;
        }
        if (result.report.upTo || m_status.state == State::Failed)
            m_status.problems = result.report.problems;
        if (result.report.upTo)
            m_status.upTo = result.report.upTo;
        m_engine.jobs().noteSuccess(BackgroundJob::Sync);
        end(options, State::Idle);
    };
    whenDone(m_worker.run(work), this, succeed, [this, options](const QString& cause) {
        m_engine.jobs().noteFailure(BackgroundJob::Sync, cause);
        m_status.problems = {cause};
        end(options, State::Failed);
    });
    emit changed();
}

Syncer::Result Syncer::perform(store::Database& db, const SyncOptions& options, const Progress& progress)
{
    const LocalAccountPtr& local = m_engine.link().localAccount();
    if (local && !local->prepare(db, m_engine.realClock(), progress))
        return {};

    auto forget = qScopeGuard([this] { m_engine.link().forget(); });
    const std::shared_ptr<Connection> connection = m_engine.link().connection();
    if (LocalServer* server = connection->localServer())
        server->sendWebhooksTo(m_webhookPort);

    Result result{.address = connection->address()};
    try {
        StripeGateway stripe(db, *connection, progress);
        if (options.moveClockBy.count() > 0)
            stripe.call({"sandbox/clock", {{"days", qint64(options.moveClockBy.count())}}, "POST"});
        else if (options.scope == SyncScope::Gaps)
            stripe.verifyAccount();
        result.report = sync(db, *connection, options.scope, progress);
    } catch (const SyncBusy&) {
        // Harmless: what the other program reads reaches us too.
    } catch (const stripe::Cancelled&) {
        result.report.cancelled = true;
    }
    forget.dismiss();
    result.account = store::pinnedAccount(db);
    return result;
}

void Syncer::end(const SyncOptions& options, State state)
{
    m_task.reset();
    if (m_status.state == State::Idle || m_status.state == State::Failed)
        m_status.state = state;
    const bool isSandbox = m_status.account && m_status.account->isSandbox;
    if (options.scope >= m_routine)
        m_poll.start(isSandbox || m_engine.link().localAccount() ? sandboxPollInterval : stripePollInterval);
    if (m_waiting)
        request({});
    emit changed();
}

} // namespace billhook
