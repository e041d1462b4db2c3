#pragma once

#include "base/months.h"
#include "billing/apps.h"
#include "billing/findings.h"
#include "finance/figures.h"
#include "fixes/maintenance_worker.h"
#include "store/listing/table.h"
#include "sync/job_context.h"
#include "sync/syncer.h"
#include "ui/shell/background_tasks.h"
#include "ui/shell/listener_control.h"
#include "ui/shell/preferences.h"

namespace billhook::ui {

/// One open workspace, with all that the window's parts share. It must outlive the window.
class Session : public QObject {
    Q_OBJECT
public:
    Session(const Workspace& workspace, const Clock& clock, const api::Log& log);

    Engine& engine() { return m_engine; }
    ListenerControl& listener() { return m_listener; }
    BackgroundTasks& tasks() { return m_tasks; }
    MaintenanceWorker& maintenance() { return m_maintenance; }
    /// For fixes, which wait on Stripe and must not wait behind a background task.
    Worker& fixer() { return m_fixer; }
    /// Runs `work` on fixer(), with a JobContext that stops once `task` is cancelled.
    template <class Work>
    auto runJob(const std::shared_ptr<TaskProgress>& task, const Work& work)
    {
        return m_fixer.run([this, task, work](store::Database& db) {
            JobContext context(db, m_engine, [task](qint64, qint64) { return !task->cancelled; });
            return work(context);
        });
    }
    bool isReadOnly() const { return m_fixer.workspace().isReadOnly(); }
    Syncer& syncer() { return m_syncer; }
    const Syncer& syncer() const { return m_syncer; }
    Notice syncStatus() const;
    Preferences& preferences() { return m_preferences; }

    const Apps& apps() const { return m_apps; }
    /// False also while the apps have not been read yet.
    bool hasNoApps() const { return m_hasReadApps && m_apps.isEmpty(); }
    /// The zone of reports and of month boundaries, for this user in this workspace. It is apart from
    /// displayZone(), so that a choice of how times are shown never changes a figure.
    const QTimeZone& timeZone() const { return m_timeZone; }
    void setTimeZone(const QString& name);
    /// The zone of a table's filters by day. Invoices go by the reports' zone, so that their totals agree.
    QTimeZone filterZone(store::Table table) const;
    /// Takes a value of Preferences::displayZone().
    void chooseDisplayZone(const QString& choice);

    void importFiles(const QStringList& paths);
    void loadAppsFile(const QString& path);
    /// Also compares with Stripe, if there is a key.
    void reconcile();
    bool isReconciling() const { return m_isReconciling; }

signals:
    void appsChanged();
    /// Emitted once the workspace has first been read, and again when its first event arrives.
    void emptinessKnown(bool isEmpty);
    void reconcilingChanged();
    void timeZoneChanged();
    void displayZoneChanged();
    void reportWanted(const QString& name);
    /// Asks to show the source rows of a figure of the MRR report.
    void figureWanted(const QString& title, const billhook::finance::Figure& figure);
    void findingsWanted(billhook::FindingKind kind);
    void customerWanted(const QString& customerId);
    void pageWanted(const QString& pageId);
    /// Asks to show a table's page, with no search and just these terms of a Filter.
    void rowsWanted(const QString& pageId, const QMap<QString, QString>& terms);
    void noticeWanted(const billhook::ui::Notice& notice);

    // The Launcher handles the signals below by ending this session.
    void workspaceWanted(const QString& folder);
    void reopeningWanted();
    void languageChanged();
    void readOnlyWanted(bool isReadOnly);
    void demoWanted();
    void demoResetWanted();
    void importElsewhereWanted(const QStringList& files);

private:
    void survey();
    void reconcileDemoOnce();

    Engine m_engine;
    ListenerControl m_listener;
    BackgroundTasks m_tasks;
    Syncer m_syncer;
    MaintenanceWorker m_maintenance;
    Worker m_fixer;
    Preferences m_preferences;
    QTimeZone m_timeZone;
    Apps m_apps;
    std::optional<bool> m_isEmpty;
    bool m_hasReadApps = false;
    bool m_hasSynced = false;
    bool m_isReconciling = false;
};

} // namespace billhook::ui
