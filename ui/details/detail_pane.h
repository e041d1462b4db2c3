#pragma once

#include "ui/details/dispute_actions.h"
#include "ui/details/json_tree.h"
#include "ui/details/sheet.h"
#include "ui/finance/review_actions.h"
#include "ui/fixes/action_bar.h"
#include "ui/shell/session.h"
#include "ui/theme/icons.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/pill.h"
#include "ui/widgets/placeholder.h"
#include "ui/workbench/event_actions.h"

#include <QAction>
#include <QBoxLayout>
#include <QScrollArea>
#include <QStackedWidget>
#include <QTabBar>

namespace billhook::ui {

/// Shows whatever has a given id, and keeps it current.
class DetailPane : public QWidget {
    Q_OBJECT
public:
    DetailPane(Session& session, QAction* close);

    /// An empty id hides the pane.
    void open(const QString& id);
    QSize sizeHint() const override { return {window()->width() * 29 / 100, 0}; }

signals:
    void idActivated(const QString& id);

private:
    QWidget* buildBody();
    void addHeadingButtons(QBoxLayout& heading);
    void refresh();
    void present(const ObjectDetails& details);
    void presentAbsence();
    void presentInstead(const Placeholder::Content& content);
    void showTabs();
    void showCurrentTab();

    Session& m_session;
    QString m_id;
    LatestRequest m_request;
    bool m_outdated = false;
    ObjectDetails m_details;
    std::optional<FindingKind> m_sharedKind; ///< The kind of the finding that the pane was opened with.
    Sheet m_sheet;
    QString m_chosenTab; ///< By title, so that it carries over from one row to the next.

    ElidedLabel* m_title = new ElidedLabel("title");
    Pill* m_badge = new Pill;
    QStackedWidget* m_stack = new QStackedWidget;
    Placeholder* m_placeholder = new Placeholder;
    QScrollArea* m_scroller = new QScrollArea;
    RichText* m_subtitle = new RichText("subtitle");
    QPushButton* m_openPage = pushButton(tr("Open the customer page"), "openCustomerPage", "link");
    Banner* m_attention = new Banner("attention");
    Banner* m_answer = new Banner("answer");
    Banner* m_findings = new Banner("findings");
    QPushButton* m_others = pushButton({}, "othersAffected", "link");
    ActionBar* m_actions;
    DisputeActions* m_disputeActions;
    EventActions* m_eventActions;
    ReviewActions* m_reviewActions;
    QAction* m_openInStripe = new QAction(themedIcon("external"), tr("Open in Stripe"), this);
    QAction* m_copyId = new QAction(themedIcon("copy"), tr("Copy id"), this);
    JsonTree* m_json = new JsonTree;
    RichText* m_facts = new RichText("facts");
    QTabBar* m_tabs = new QTabBar;
    RichText* m_tabBody = new RichText("tabBody");
};

} // namespace billhook::ui
