#include "finance/report_file.h"
#include "ui/dialogs/file_dialogs.h"
#include "ui/finance/figure_table.h"
#include "ui/finance/report_view.h"
#include "ui/finance/scope_bar.h"
#include "ui/pages/pages.h"
#include "ui/shell/shortcuts.h"
#include "ui/tables/filter_bar.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/placeholder.h"

#include <QAction>
#include <QBoxLayout>
#include <QStackedWidget>

namespace billhook::ui {
namespace {

QList<Chip> reportChips()
{
    QList<Chip> chips;
    for (const finance::ReportKind& kind : finance::reportKinds().mid(1, finance::reportKinds().size() - 2))
        chips << Chip{kind.title, {kind.name}};
    return chips;
}

class ReportsPage : public Page {
public:
    explicit ReportsPage(Session& session)
        : Page({"reports", Text::tr("Finance"), Text::tr("Reports")}),
          m_session(session),
          m_kinds(new FilterBar(session, reportChips(), finance::reportKinds().first().title)),
          m_scope(new ScopeBar(session))
    {
        m_kinds->hideApps();
        m_asOf->setObjectName("asOf");
        m_stack->addWidget(m_placeholder);
        m_stack->addWidget(m_view);
        m_stack->addWidget(buildRowsPane());
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins({});
        column->setSpacing(8);
        column->addLayout(buildHeading());
        column->addWidget(m_kinds);
        column->addWidget(m_scope);
        column->addWidget(m_stack, 1);

        m_pause.setSingleShot(true);
        connect(&m_pause, &QTimer::timeout, this, &ReportsPage::load);
        connect(&session.engine(), &Engine::changed, this, [this] {
            if (!m_pause.isActive() && isVisible())
                m_pause.start(std::chrono::seconds(2));
        });
        connect(m_kinds, &FilterBar::changed, this, &ReportsPage::begin);
        connect(m_scope, &ScopeBar::changed, this, &ReportsPage::begin);
        connect(m_view, &ReportView::figureChosen, this, &ReportsPage::openRows);
        connect(m_view, &ReportView::objectChosen, this, &Page::opened);
        connect(&session, &Session::reportWanted, this, [this](const QString& name) {
            m_scope->clear();
            m_kinds->choose({name}, {});
            emit m_session.pageWanted(info().id);
        });
        connect(&session, &Session::figureWanted, this,
                [this](const QString& title, const finance::Figure& figure) {
                    emit m_session.reportWanted("mrr");
                    openRows(title, figure);
                });
        begin();
    }

protected:
    void showEvent(QShowEvent*) override { load(); }

private:
    QLayout* buildHeading()
    {
        QPushButton* close = pushButton(Text::tr("Month-end PDF…"), "monthEnd");
        QAction* exporting = addShortcut(this, Shortcut::Export);
        m_export->setText(exporting->text());
        connect(exporting, &QAction::triggered, m_export, &QPushButton::click);
        connect(m_export, &QPushButton::clicked, this, &ReportsPage::exportShown);
        connect(close, &QPushButton::clicked, this, [this] {
            const finance::Scope scope = m_scope->scope();
            save("month-end-" + Month(scope.at, scope.zone).name(), {"pdf", "xlsx"},
                 [scope](store::Database& db) { return finance::makeReport(db, "month-end", scope); });
        });
        m_asOf->setContentsMargins(0, 5, 0, 0);
        auto* heading = new QHBoxLayout;
        heading->setSpacing(6);
        heading->addWidget(plainLabel(info().title, "heading"));
        heading->addWidget(m_asOf, 1);
        heading->addWidget(close);
        heading->addWidget(m_export);
        return heading;
    }

    QWidget* buildRowsPane()
    {
        QPushButton* back = pushButton(Text::tr("Back to the report"), "backToReport");
        connect(back, &QPushButton::clicked, this, [this] { m_stack->setCurrentWidget(m_view); });
        m_rowsTitle->setObjectName("rowsTitle");
        auto* heading = new QHBoxLayout;
        heading->addWidget(back);
        heading->addWidget(m_rowsTitle, 1);
        auto* column = new QVBoxLayout(m_rowsPane);
        column->setContentsMargins(0, 4, 0, 0);
        column->addLayout(heading);
        return m_rowsPane;
    }

    /// Figures of another question must not stay under the new choices.
    void begin()
    {
        m_report = {};
        m_rowsRequest.cancel();
        m_request.cancel();
        m_export->setEnabled(false);
        m_placeholder->present({.advice = Text::tr("Loading…")});
        m_stack->setCurrentWidget(m_placeholder);
        load();
    }

    void load()
    {
        if (!isVisible())
            return;
        if (m_request.isPending())
            return m_pause.start(std::chrono::seconds(2));
        const auto make = [name = m_kinds->statuses().value(0, "mrr"), scope = m_scope->scope()](
                              store::Database& db) { return finance::makeReport(db, name, scope); };
        const auto present = [this](const finance::Report& report) {
            m_report = report;
            m_asOf->setLine(report.scopeText);
            m_view->present(report);
            m_export->setEnabled(true);
            if (m_stack->currentWidget() == m_placeholder)
                m_stack->setCurrentWidget(m_view);
        };
        m_request.replaceWith(m_session.engine().lister().run(make), present,
                              std::bind_front(&ReportsPage::fail, this));
    }

    void fail(const QString& cause)
    {
        m_placeholder->present({Text::tr("This report cannot be shown"), cause, Text::tr("Try again"),
                                [this] { begin(); }, true});
        m_stack->setCurrentWidget(m_placeholder);
    }

    void openRows(const QString& title, const finance::Figure& figure)
    {
        if (!figure.behind)
            return;
        const QTimeZone zone = m_session.timeZone();
        const auto gather = [title, figure](store::Database& db) {
            return finance::sourcesTable(db, title, figure.behind());
        };
        const auto present = [this, zone, figure](const finance::Table& table) {
            m_rows = table;
            m_rowsTitle->setLine(table.title + ": " + figure.text(zone) + " · "
                                 + Text::tr("%Ln row(s)", nullptr, static_cast<int>(table.rows.size())));
            delete m_rowsPane->findChild<FigureTable*>();
            auto* view = new FigureTable(table, zone, 0);
            connect(view, &FigureTable::objectChosen, this, &Page::opened);
            m_rowsPane->layout()->addWidget(view);
            m_stack->setCurrentWidget(m_rowsPane);
            view->setFocus();
        };
        m_rowsRequest.replaceWith(m_session.engine().lister().run(gather), present,
                                  std::bind_front(&ReportsPage::fail, this));
    }

    void exportShown()
    {
        finance::Report shown = m_report;
        if (m_stack->currentWidget() == m_rowsPane) {
            shown.tables = {m_rows};
            shown.charts.clear();
        }
        save(shown.name, {"csv", "xlsx", "pdf"}, [shown](store::Database&) { return shown; });
    }

    void save(const QString& name, const QStringList& formats,
              const std::function<finance::Report(store::Database&)>& make)
    {
        chooseExportFile(this, name, formats, [this, make](const QString& path) {
            const auto work = [make, path, now = m_session.engine().now()](store::Database& db,
                                                                           const Progress& progress) {
                finance::Report report;
                db.read([&] { report = make(db); });
                return finance::saveReport(db, report, path, now, progress)
                           ? Notice{Tone::Good, Text::tr("Saved %1.").arg(path)}
                           : Notice{Tone::Neutral,
                                    Text::tr("The export was cancelled, and no file was written.")};
            };
            m_session.tasks().start(Text::tr("Exporting"), Text::tr("Nothing was exported"), work);
        });
    }

    Session& m_session;
    finance::Report m_report;
    finance::Table m_rows;
    LatestRequest m_request;
    LatestRequest m_rowsRequest;
    QTimer m_pause;
    FilterBar* m_kinds;
    ScopeBar* m_scope;
    ElidedLabel* m_asOf = new ElidedLabel("muted");
    QPushButton* m_export = pushButton({}, "export");
    QStackedWidget* m_stack = new QStackedWidget;
    Placeholder* m_placeholder = new Placeholder;
    ReportView* m_view = new ReportView;
    QWidget* m_rowsPane = new QWidget;
    ElidedLabel* m_rowsTitle = new ElidedLabel("strong");
};

} // namespace

Page* reportsPage(Session& session)
{
    return new ReportsPage(session);
}

} // namespace billhook::ui
