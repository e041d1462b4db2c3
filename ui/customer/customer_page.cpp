#include "ui/customer/customer_page.h"

#include "ui/customer/attention_list.h"
#include "ui/customer/customer_figures.h"
#include "ui/customer/customer_heading.h"
#include "ui/customer/customer_side_panel.h"
#include "ui/customer/customer_tabs.h"
#include "ui/customer/plan_cards.h"
#include "ui/pages/pages.h"
#include "ui/shell/session.h"
#include "ui/widgets/placeholder.h"
#include "ui/widgets/rich_text.h"

#include <QBoxLayout>
#include <QScrollArea>
#include <QScrollBar>
#include <QStackedWidget>

namespace billhook::ui {
namespace {

constexpr int sideWidth = 300;
/// On a narrower page, as beside the pane, the side panel goes below the tabs.
constexpr int narrowestForTwoColumns = 940;

} // namespace

CustomerPage::CustomerPage(Session& session)
    : Page({.id = customerPageId, .title = tr("Customer"), .reachedFrom = "customers"}),
      m_session(session),
      m_stack(new QStackedWidget),
      m_placeholder(new Placeholder),
      m_scroller(new QScrollArea),
      m_heading(new CustomerHeading(session)),
      m_attention(new AttentionList),
      m_figures(new CustomerFigures(session)),
      m_plans(new PlanCards(session)),
      m_tabs(new CustomerTabs),
      m_side(new CustomerSidePanel(session))
{
    m_scroller->setWidgetResizable(true);
    m_scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    // A bar that came and went would wrap the text anew each time.
    m_scroller->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    m_scroller->setWidget(buildBody());
    m_stack->addWidget(m_placeholder);
    m_stack->addWidget(m_scroller);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_stack);
    setFocusProxy(m_scroller);

    for (RichText* text : findChildren<RichText*>())
        connect(text, &RichText::idActivated, this, &Page::opened, Qt::QueuedConnection);
    connect(m_attention, &AttentionList::idActivated, this, &Page::opened);
    connect(m_plans, &PlanCards::idActivated, this, &Page::opened);
    connect(m_tabs, &CustomerTabs::idActivated, this, &Page::opened);
    connect(m_plans, &PlanCards::whyWanted, m_tabs, &CustomerTabs::showReasons);
    connect(m_side, &CustomerSidePanel::timelineWanted, m_tabs, &CustomerTabs::showTimeline);
    connect(m_figures, &CustomerFigures::nextInvoiceChanged, m_heading, &CustomerHeading::setNextInvoice);
    connect(&session.engine(), &Engine::changed, this, &CustomerPage::refresh);
}

QWidget* CustomerPage::buildBody()
{
    auto* main = new QVBoxLayout;
    main->setSpacing(14);
    main->addWidget(m_plans);
    main->addWidget(m_tabs);
    main->addStretch();

    m_columns = new QBoxLayout(QBoxLayout::LeftToRight);
    m_columns->setSpacing(28);
    m_columns->addLayout(main, 1);
    m_columns->addWidget(m_side);

    auto* body = new QWidget;
    auto* layout = new QVBoxLayout(body);
    layout->setContentsMargins(0, 0, 0, 14);
    layout->setSpacing(14);
    layout->addWidget(m_heading);
    layout->addWidget(m_attention);
    layout->addWidget(m_figures);
    layout->addLayout(m_columns, 1);
    return body;
}

void CustomerPage::setSubject(const QString& id)
{
    if (std::exchange(m_id, id) == id)
        return;
    // Until the new customer is shown, nothing may act on the previous one.
    m_placeholder->present({.advice = tr("Loading…")});
    m_stack->setCurrentWidget(m_placeholder);
    m_scroller->verticalScrollBar()->setValue(0);
    m_request.cancel();
    refresh();
}

void CustomerPage::showEvent(QShowEvent* event)
{
    Page::showEvent(event);
    if (m_isOutdated)
        refresh();
}

void CustomerPage::resizeEvent(QResizeEvent* event)
{
    Page::resizeEvent(event);
    const bool isWide = width() >= narrowestForTwoColumns;
    m_columns->setDirection(isWide ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
    m_side->setMinimumWidth(isWide ? sideWidth : 0);
    m_side->setMaximumWidth(isWide ? sideWidth : QWIDGETSIZE_MAX);
}

void CustomerPage::refresh()
{
    m_isOutdated = m_request.isPending() || !isVisible();
    if (m_isOutdated || m_id.isEmpty())
        return;
    Engine& engine = m_session.engine();
    m_request.replaceWith(
        engine.reader().run([id = m_id, now = engine.now()](store::Database& db) {
            const std::optional<ObjectDetails> details = objectDetailsOf(db, id, now);
            if (!details || !details->isCustomer())
                throw Error(tr("There is no customer %1.").arg(id));
            return std::pair(*details, offersFor(db, *details));
        }),
        [this](const std::pair<ObjectDetails, Offers>& found) {
            present(found.first, found.second);
            if (m_isOutdated)
                refresh();
        },
        [this](const QString& cause) {
            m_placeholder->present(
                {tr("This cannot be shown"), cause, tr("Try again"), [this] { refresh(); }, true});
            m_stack->setCurrentWidget(m_placeholder);
        });
}

void CustomerPage::present(const ObjectDetails& details, const Offers& offers)
{
    m_heading->present(details, offers);
    m_attention->present(details);
    m_figures->present(details);
    m_plans->present(details);
    m_tabs->present(details);
    m_side->present(details);
    m_stack->setCurrentWidget(m_scroller);
}

Page* customerPage(Session& session)
{
    return new CustomerPage(session);
}

} // namespace billhook::ui
