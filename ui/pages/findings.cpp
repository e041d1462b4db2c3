#include "store/findings.h"
#include "billing/words/words.h"
#include "finance/table_export.h"
#include "ui/dialogs/file_dialogs.h"
#include "ui/fixes/finding_actions.h"
#include "ui/fixes/findings_tree.h"
#include "ui/fixes/fix_dialog.h"
#include "ui/pages/pages.h"
#include "ui/shell/shortcuts.h"
#include "ui/tables/filter_bar.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/placeholder.h"

#include <QStackedWidget>

namespace billhook::ui {
namespace {

/// Under a flood of events, the sidebar's count need not follow each one.
constexpr std::chrono::milliseconds findingsInterval(400);

Notice exportFindings(store::Database& db, const FindingsSurvey& survey, const QString& path, Instant now)
{
    finance::exportFindings(db, survey.findings, path, now);
    return {
        Tone::Good,
        Text::tr("Exported %Ln row(s) to %1.", nullptr, static_cast<int>(survey.findings.size())).arg(path)};
}

class FindingsPage : public Page {
public:
    explicit FindingsPage(Session& session)
        : Page({"findings", Text::tr("Support"), Text::tr("Findings")}),
          m_session(session),
          m_filters(new FilterBar(session, {{Text::tr("Dismissed"), {"dismissed"}}}, Text::tr("Open")))
    {
        m_stack->addWidget(m_placeholder);
        m_stack->addWidget(m_tree);
        m_placeholder->present({.advice = Text::tr("Loading…")});
        m_lastRun->setObjectName("lastReconcile");
        m_filters->layout()->addWidget(m_lastRun);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins({});
        layout->setSpacing(8);
        layout->addLayout(buildHeading());
        layout->addWidget(m_filters);
        layout->addWidget(m_problems);
        layout->addWidget(m_stack, 1);
        layout->addWidget(m_actions);

        m_soon.setSingleShot(true);
        connect(&m_soon, &QTimer::timeout, this, &FindingsPage::survey);
        connect(&session.engine(), &Engine::changed, this, &FindingsPage::surveySoon);
        connect(m_filters, &FilterBar::changed, this, &FindingsPage::survey);
        connect(&session, &Session::reconcilingChanged, this, &FindingsPage::showActions);
        connect(&session, &Session::findingsWanted, this, &FindingsPage::showKind);
        connect(&session, &Session::rowsWanted, this, [this](const QString& pageId) {
            if (pageId == info().id)
                showKind({});
        });
        connect(m_tree, &FindingsTree::chosen, this, &Page::opened);
        connect(m_tree, &FindingsTree::fixWanted, m_actions, &FindingActions::fix);
        connect(m_tree, &QTreeWidget::itemSelectionChanged, this, &FindingsPage::showActions);
        showActions();
        survey();
    }

    bool isSearchable() const override { return true; }

    void setSearch(const QString& text) override
    {
        if (std::exchange(m_search, text) != text)
            survey();
    }

    void openFirst() override
    {
        m_tree->setFocus();
        if (m_tree->topLevelItemCount() > 0)
            m_tree->setCurrentItem(m_tree->topLevelItem(0)->child(0));
    }

protected:
    void showEvent(QShowEvent*) override { survey(); }

private:
    QLayout* buildHeading()
    {
        QAction* exporting = addShortcut(this, Shortcut::Export);
        m_export->setText(exporting->text());
        connect(exporting, &QAction::triggered, m_export, &QPushButton::click);
        connect(m_export, &QPushButton::clicked, this, [this] {
            chooseExportFile(this, info().id, {"csv", "xlsx"}, [this](const QString& path) {
                m_session.tasks().start(
                    Text::tr("Exporting"), Text::tr("Nothing was exported"),
                    [path, all = m_survey, now = m_session.engine().now()](
                        store::Database& db, const Progress&) { return exportFindings(db, all, path, now); });
            });
        });
        connect(m_reconcile, &QPushButton::clicked, &m_session, &Session::reconcile);
        connect(m_checkout, &QPushButton::clicked, this,
                [this] { offerFixes(this, m_session, {FixRequest{"reconcile-checkout"}}); });

        m_count->setObjectName("count");
        m_count->setContentsMargins(0, 5, 0, 0);
        auto* heading = new QHBoxLayout;
        heading->setSpacing(6);
        heading->addWidget(plainLabel(info().title, "heading"));
        heading->addWidget(m_count, 1);
        for (QPushButton* button : {m_checkout, m_export, m_reconcile})
            heading->addWidget(button);
        return heading;
    }

    bool showsDismissed() const { return !m_filters->statuses().isEmpty(); }

    void surveySoon()
    {
        if (!m_soon.isActive())
            m_soon.start(findingsInterval);
    }

    void survey()
    {
        if (m_surveying.isPending() || (!isVisible() && m_counting.isPending()))
            return surveySoon();
        Engine& engine = m_session.engine();
        if (!isVisible()) {
            const auto count = [now = engine.now()](store::Database& db) {
                return store::countOpenFindings(db, now);
            };
            return m_counting.replaceWith(
                engine.lister().run(count), [this](qint64 open) { emit countChanged(open); },
                logAs(consoleLog(), "Counting the findings"));
        }
        m_counting.cancel();
        const FindingFilter filter{m_filters->appId(), {}, m_search, showsDismissed()};
        const auto ask = [filter, &directory = engine.directory(), now = engine.now()](store::Database& db) {
            return surveyFindings(db, directory, filter, now);
        };
        m_surveying.replaceWith(engine.lister().run(ask), std::bind_front(&FindingsPage::present, this),
                                [this](const QString& cause) {
                                    m_placeholder->present({Text::tr("The findings cannot be shown"), cause,
                                                            Text::tr("Try again"), [this] { survey(); },
                                                            true});
                                    m_stack->setCurrentWidget(m_placeholder);
                                });
    }

    void present(const FindingsSurvey& survey)
    {
        emit countChanged(survey.open);
        if (!isVisible())
            return;
        m_survey = survey;
        const store::LastReconcile& run = survey.lastRun;
        m_count->setText(QLocale().toString(survey.findings.size()));
        m_lastRun->setLine(run.at ? Text::tr("Compared with Stripe %1").arg(minuteText(*run.at))
                                  : Text::tr("Not compared with Stripe yet"));
        m_problems->setNotice(
            {Tone::Warning,
             run.problems.isEmpty() ? QString() : Text::tr("The last run could not check everything"),
             run.problems.mid(0, 2)});
        m_tree->present(survey.groups, !showsDismissed() && !m_session.isReadOnly());
        m_placeholder->present(emptiness());
        m_stack->setCurrentIndex(survey.findings.isEmpty() ? 0 : 1);
        if (m_wantedKind && !m_soon.isActive())
            m_tree->selectKind(*std::exchange(m_wantedKind, {}));
        showActions();
    }

    Placeholder::Content emptiness()
    {
        if (!m_search.isEmpty() || !m_filters->appId().isEmpty() || showsDismissed())
            return {Text::tr("Nothing here matches"), {}, Text::tr("Clear search and filters"), [this] {
                        m_filters->choose({}, {});
                        emit searchCleared();
                    }};
        return {Text::tr("No open findings"),
                Text::tr(
                    "A missed webhook, or a wrong row in an app's own table, shows only after reconciling.")};
    }

    void showKind(std::optional<FindingKind> kind)
    {
        m_wantedKind = kind;
        emit searchCleared();
        m_filters->choose({}, {});
        emit m_session.pageWanted(info().id);
        survey();
    }

    void showActions()
    {
        m_actions->present(m_tree->selection(), showsDismissed());
        const QString readOnly = m_session.isReadOnly() ? store::ReadOnly().message() : QString();
        m_reconcile->setText(m_session.isReconciling() ? Text::tr("Reconciling…")
                                                       : Text::tr("Reconcile now"));

        const auto allow = [](QPushButton* button, const QString& why) {
            button->setEnabled(why.isEmpty());
            button->setToolTip(why);
        };
        allow(m_checkout, readOnly);
        allow(m_reconcile, m_session.isReconciling() ? Text::tr("It is running") : readOnly);
        allow(m_export, m_survey.findings.isEmpty() ? Text::tr("There are no rows to export") : QString());
    }

    Session& m_session;
    FindingsSurvey m_survey;
    QString m_search;
    std::optional<FindingKind> m_wantedKind;
    LatestRequest m_surveying;
    LatestRequest m_counting; ///< For the sidebar, while the page is hidden.
    QTimer m_soon;

    QLabel* m_count = plainLabel({}, "muted");
    QPushButton* m_checkout = pushButton(Text::tr("By Checkout Session…"), "reconcileCheckout");
    QPushButton* m_export = pushButton({}, "export");
    QPushButton* m_reconcile = pushButton({}, "reconcile");
    FilterBar* m_filters;
    ElidedLabel* m_lastRun = new ElidedLabel("muted");
    Banner* m_problems = new Banner("reconcileProblems");
    QStackedWidget* m_stack = new QStackedWidget;
    Placeholder* m_placeholder = new Placeholder;
    FindingsTree* m_tree = new FindingsTree;
    FindingActions* m_actions = new FindingActions(m_session);
};

} // namespace

Page* findingsPage(Session& session)
{
    return new FindingsPage(session);
}

} // namespace billhook::ui
