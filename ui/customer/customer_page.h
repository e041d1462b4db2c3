#pragma once

#include "fixes/offers.h"
#include "runtime/threads/when_done.h"
#include "ui/shell/page.h"

class QBoxLayout;
class QScrollArea;
class QStackedWidget;

namespace billhook::ui {

class AttentionList;
class CustomerFigures;
class CustomerHeading;
class CustomerSidePanel;
class CustomerTabs;
class Placeholder;
class PlanCards;
class Session;

/// One customer's whole story. The detail pane is its short form.
class CustomerPage : public Page {
    Q_OBJECT

public:
    explicit CustomerPage(Session& session);

    void setSubject(const QString& id) override;

protected:
    void showEvent(QShowEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    QWidget* buildBody();
    void refresh();
    void present(const ObjectDetails& details, const Offers& offers);

    Session& m_session;
    QString m_id;
    LatestRequest m_request;
    bool m_isOutdated = false;

    QStackedWidget* m_stack;
    Placeholder* m_placeholder;
    QScrollArea* m_scroller;
    QBoxLayout* m_columns = nullptr;
    CustomerHeading* m_heading;
    AttentionList* m_attention;
    CustomerFigures* m_figures;
    PlanCards* m_plans;
    CustomerTabs* m_tabs;
    CustomerSidePanel* m_side;
};

} // namespace billhook::ui
