#include "ui/shell/session.h"

#include "base/display_zone.h"
#include "billing/apps_file.h"
#include "billing/words/words.h"
#include "demo/demo.h"
#include "fixes/reconcile/reconciler.h"
#include "mirror/apps/apps.h"
#include "mirror/import.h"
#include "queries/browse.h"

namespace billhook::ui {
namespace {

QTimeZone zoneChosenAs(const QString& choice)
{
    return choice == Preferences::systemZone ? QTimeZone::systemTimeZone() : QTimeZone(choice.toLatin1());
}

} // namespace

Session::Session(const Workspace& workspace, const Clock& clock, const api::Log& log)
    : m_engine(workspace, demoAccountOf(workspace), clock),
      m_listener(m_engine, log),
      m_tasks(m_engine.tasks()),
      m_syncer(m_engine, SyncScope::Poll),
      m_maintenance(m_engine),
      m_fixer(workspace, Worker::Role::LongJobs, 4)
{
    connect(&m_maintenance, &MaintenanceWorker::troubled, this, [this](const QStringList& problems) {
        emit noticeWanted({Tone::Warning, tr("Work in the background has stopped"), problems});
    });
    connect(&m_tasks, &BackgroundTasks::finished, this, &Session::noticeWanted);
    connect(&m_listener, &ListenerControl::changed, this,
            [this] { m_syncer.sendLocalWebhooksTo(m_listener.port()); });
    connect(&m_syncer, &Syncer::changed, this, &Session::reconcileDemoOnce);
    // An empty name would mean the computer's own zone.
    m_timeZone = QTimeZone(m_preferences.value("timeZones/" + workspace.id(), "UTC").toByteArray());
    if (!m_timeZone.isValid())
        m_timeZone = QTimeZone::utc();
    setDisplayZone(zoneChosenAs(m_preferences.displayZone()));
    applyTheme(m_preferences.appearance());
    connect(&m_engine, &Engine::changed, this, &Session::survey);
    survey();
    // Loaded once the window is up, so that the first search does not wait for it.
    QTimer::singleShot(0, this, [this] {
        m_engine.tasks().run(
            [&directory = m_engine.directory()](store::Database& db) { return directory.load(db); });
    });
}

Notice Session::syncStatus() const
{
    const Syncer::Status& status = m_syncer.status();
    if (status.state == Syncer::State::NoKey)
        return {Tone::Neutral, tr("Not connected to Stripe")};
    if (status.state == Syncer::State::Failed)
        return {Tone::Bad, tr("The sync failed"), status.problems};
    if (status.state == Syncer::State::Paused)
        return {Tone::Warning,
                tr("The sync is paused"),
                {tr("Sync now, in Settings, goes on from where it stopped.")}};
    if (!status.upTo)
        return {Tone::Neutral, tr("Not synced yet")};
    if (!status.problems.isEmpty())
        return {Tone::Warning, tr("Synced in part, %1").arg(minuteText(*status.upTo)), status.problems};
    return {Tone::Good, tr("Synced %1").arg(minuteText(*status.upTo))};
}

void Session::setTimeZone(const QString& name)
{
    m_timeZone = timeZoneNamed(name);
    m_preferences.setValue("timeZones/" + m_engine.workspace().id(), QString(m_timeZone.id()));
    emit timeZoneChanged();
}

QTimeZone Session::filterZone(store::Table table) const
{
    return table == store::Table::Invoices ? m_timeZone : displayZone();
}

void Session::chooseDisplayZone(const QString& choice)
{
    m_preferences.setDisplayZone(choice);
    setDisplayZone(zoneChosenAs(choice));
    emit displayZoneChanged();
    // Times are put into words as they are read, so whatever is open must read again.
    emit m_engine.changed();
}

void Session::survey()
{
    const auto noteEmptiness = [this](bool isEmpty) {
        if (std::exchange(m_isEmpty, isEmpty) != isEmpty)
            emit emptinessKnown(isEmpty);
    };
    whenDone(
        m_engine.reader().run([](store::Database& db) { return std::pair(currentApps(db), hasData(db)); }),
        this,
        [this, noteEmptiness](const std::pair<Apps, bool>& found) {
            const bool isFirstRead = !std::exchange(m_hasReadApps, true);
            if (writeApps(std::exchange(m_apps, found.first)) != writeApps(found.first) || isFirstRead)
                emit appsChanged();
            noteEmptiness(!found.second);
        },
        // The tables then show what is wrong.
        [noteEmptiness](const QString& cause) {
            logFailure(consoleLog(), "Reading the apps", cause);
            noteEmptiness(false);
        });
}

void Session::reconcileDemoOnce()
{
    // On a real account this would use up reads unasked. The demo's is served only once its history is
    // complete.
    if (!m_engine.workspace().isDemo() || !m_syncer.status().upTo || m_syncer.status().address.isEmpty()
        || std::exchange(m_hasSynced, true))
        return;
    const auto reconcileOnce = [this](const store::LastReconcile& last) {
        if (!last.at)
            reconcile();
    };
    whenDone(m_engine.reader().run(store::lastReconcile), this, reconcileOnce,
             logAs(consoleLog(), "Reading the last reconciliation"));
}

void Session::reconcile()
{
    if (std::exchange(m_isReconciling, true))
        return;
    emit reconcilingChanged();
    const auto work = [&engine = m_engine](store::Database& db, const Progress& progress) {
        JobContext context(db, engine, progress);
        const Reconciliation result = billhook::reconcile(context, {.asksStripe = context.hasKey()});
        const QString count = tr("%Ln finding(s) open.", nullptr, static_cast<int>(result.findings.size()));
        if (!result.isComplete())
            return Notice{Tone::Warning, tr("Not everything could be checked.") + ' ' + count,
                          result.problems};
        return Notice{Tone::Good, (context.hasKey() ? tr("Reconciled.")
                                                    : tr("Reconciled without Stripe, since there is no key."))
                                      + ' ' + count};
    };
    m_tasks.start(tr("Reconciling"), tr("Reconciling stopped"), work, [this] {
        m_isReconciling = false;
        emit reconcilingChanged();
    });
}

void Session::importFiles(const QStringList& paths)
{
    if (m_engine.workspace().isDemo())
        return emit importElsewhereWanted(paths);
    m_tasks.start(tr("Importing"), tr("The import stopped"),
                  [paths, clock = m_engine.realClock()](store::Database& db, const Progress& progress) {
                      const ImportReport report = billhook::importFiles(db, paths, clock, progress);
                      return Notice{report.problemLines().isEmpty() && !report.cancelled ? Tone::Good
                                                                                         : Tone::Warning,
                                    report.summary(), report.problemLines()};
                  });
}

void Session::loadAppsFile(const QString& path)
{
    m_tasks.start(tr("Loading apps"), tr("The apps were not changed"),
                  [path](store::Database& db, const Progress&) {
                      const QStringList sentences = describeEdit(applyAppsFile(db, path, OtherApps::Keep));
                      return Notice{Tone::Good, sentences.first(), sentences.mid(1)};
                  });
}

} // namespace billhook::ui
