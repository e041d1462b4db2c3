#include "fixes/maintenance_worker.h"

#include "base/log.h"
#include "fixes/actions/rows.h"
#include "fixes/reconcile/table_check.h"
#include "fixes/unknown_outcomes.h"
#include "mirror/access.h"
#include "sync/engine.h"

#include <QSet>

namespace billhook {
namespace {

constexpr std::chrono::seconds runInterval(1);
constexpr std::chrono::seconds slowInterval(30);
constexpr qsizetype mostRowsRechecked = 200;

void recheckRows(JobContext& context)
{
    QSet<QString> unreachable;
    for (const Finding& finding : store::rowFindings(context.db()).mid(0, mostRowsRechecked)) {
        try {
            if (!unreachable.contains(finding.appId) && context.proceeds())
                rereadRow(context, {finding.appId, finding.userId});
        } catch (const Error& error) {
            logWorkaround(fixesLog(), "Reading the users table of " + finding.appId, error);
            unreachable << finding.appId; // the finding stays, and reconciling says what is wrong
        }
    }
}

} // namespace

MaintenanceWorker::MaintenanceWorker(Engine& engine)
    : m_engine(engine), m_worker(engine.workspace(), Worker::Role::LongJobs)
{
    m_next.setSingleShot(true);
    connect(&m_next, &QTimer::timeout, this, &MaintenanceWorker::runOnce);
    if (!engine.workspace().isReadOnly())
        m_next.start(runInterval);
}

MaintenanceWorker::~MaintenanceWorker()
{
    m_closing = true;
}

void MaintenanceWorker::runOnce()
{
    // The key comes from the keychain a moment after the start.
    const bool hasKey = m_engine.link().hasKey();
    const bool isSlowTurn = std::exchange(m_hadKey, hasKey) != hasKey || m_slowJobs.hasExpired();
    if (isSlowTurn)
        m_slowJobs.setRemainingTime(slowInterval);

    const auto round = [this, isSlowTurn](store::Database& db) {
        JobContext context(db, m_engine, [this](qint64, qint64) { return !m_closing; });
        if (isSlowTurn) {
            resolveUnknownOutcomes(context);
            recheckRows(context);
        }
        return keepRowsCurrent(context);
    };
    const auto finish = [this](const QStringList& problems) {
        if (problems.isEmpty())
            m_engine.jobs().noteSuccess(BackgroundJob::Maintenance);
        else
            m_engine.jobs().noteFailure(BackgroundJob::Maintenance, problems.join(' '));
        if (std::exchange(m_problems, problems) != problems && !problems.isEmpty())
            emit troubled(problems);
        m_next.start(problems.isEmpty() ? runInterval : slowInterval);
    };
    whenDone(m_worker.run(round), this, finish, [finish](const QString& cause) { finish({cause}); });
}

void MaintenanceWorker::rereadRows(const QString& customerId)
{
    const auto look = [this, customerId](store::Database& db) {
        JobContext context(db, m_engine, [this](qint64, qint64) { return !m_closing; });
        QList<Membership> members;
        db.read([&] { members = AccessReader(db, context.now()).account(customerId).holdings.memberships; });
        for (const Membership& member : std::as_const(members)) {
            if (!member.owner.userId.isEmpty())
                rereadRow(context, {member.owner.appId, member.owner.userId});
        }
        return true;
    };
    if (!m_engine.workspace().isReadOnly())
        m_looking.replaceWith(
            m_worker.run(look), [](bool) {},
            [this](const QString& cause) {
                if (const QStringList problems{cause}; std::exchange(m_lookProblems, problems) != problems)
                    emit troubled(problems);
            });
}

} // namespace billhook
