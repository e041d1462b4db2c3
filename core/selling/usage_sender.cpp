#include "selling/usage_sender.h"

#include "runtime/threads/when_done.h"
#include "selling/usage.h"
#include "workspace/lock.h"

namespace billhook {
namespace {

constexpr std::chrono::milliseconds usageInterval(500);
constexpr std::chrono::milliseconds longestUsageDelay(30'000);

} // namespace

UsageSender::UsageSender(Engine& engine)
    : m_engine(engine), m_worker(engine.workspace(), Worker::Role::LongJobs)
{
    m_next.setSingleShot(true);
    m_next.start(usageInterval);
    connect(&m_next, &QTimer::timeout, this, &UsageSender::sendWaiting);
}

UsageSender::~UsageSender()
{
    m_closing = true;
}

void UsageSender::sendWaiting()
{
    const auto round = [this](store::Database& db) {
        if (db.isReadOnly() || store::usageIn(db, UsageState::Waiting, 1).isEmpty())
            return false;
        WorkspaceLock lock(db, "usage");
        if (!lock.tryFor({}))
            return false;
        setAsideUnsafeUsage(db, billingTime(db, m_engine.realClock()()));
        const std::shared_ptr<Connection> connection = m_engine.link().connection();
        StripeGateway stripe(db, *connection, [this](qint64, qint64) { return !m_closing; });
        sendWaitingUsage(stripe);
        return true;
    };
    const auto goOn = [this](bool) {
        m_engine.jobs().noteSuccess(BackgroundJob::Usage);
        m_next.start(usageInterval);
    };
    whenDone(m_worker.run(round), this, goOn, [this](const QString& cause) {
        m_engine.jobs().noteFailure(BackgroundJob::Usage, cause);
        m_next.start(std::min(2 * m_next.intervalAsDuration(), longestUsageDelay));
    });
}

} // namespace billhook
