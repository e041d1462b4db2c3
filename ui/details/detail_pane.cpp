#include "ui/details/detail_pane.h"

#include "billing/words/finding_words.h"
#include "queries/others_affected.h"
#include "ui/details/sheet_html.h"
#include "ui/fixes/fix_dialog.h"
#include "ui/shell/copy_link.h"
#include "ui/shell/shortcuts.h"

#include <QApplication>
#include <QClipboard>
#include <QDesktopServices>
#include <QJsonDocument>
#include <QScrollBar>
#include <QTimer>
#include <QVBoxLayout>

namespace billhook::ui {
namespace {

constexpr int paneMargin = 20;
constexpr int marginBesideBar = 8;

} // namespace

DetailPane::DetailPane(Session& session, QAction* close)
    : m_session(session),
      m_actions(new ActionBar(session)),
      m_disputeActions(new DisputeActions(session)),
      m_eventActions(new EventActions(session)),
      m_reviewActions(new ReviewActions(session))
{
    setObjectName("pane");
    setAccessibleName(tr("Details"));
    setMinimumWidth(380);
    m_title->setObjectName("paneTitle");
    auto* heading = new QHBoxLayout;
    heading->setContentsMargins(paneMargin, 0, 12, 0);
    heading->setSpacing(8);
    heading->addWidget(m_title);
    heading->addWidget(m_badge);
    heading->addStretch();
    addHeadingButtons(*heading);
    heading->addWidget(iconButton(close));

    m_scroller->setWidgetResizable(true);
    m_scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    // A bar that came and went would wrap the text anew each time.
    m_scroller->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    m_scroller->setWidget(buildBody());
    m_stack->addWidget(m_placeholder);
    m_stack->addWidget(m_scroller);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 16, 0, 0);
    layout->setSpacing(2);
    layout->addLayout(heading);
    layout->addWidget(m_stack);

    for (RichText* text : findChildren<RichText*>())
        connect(text, &RichText::idActivated, this, &DetailPane::idActivated, Qt::QueuedConnection);
    connect(m_tabs, &QTabBar::currentChanged, this, [this](int index) {
        m_chosenTab = m_tabs->tabText(index);
        showCurrentTab();
    });
    QAction* others = addShortcut(m_others, Shortcut::OthersAffected);
    m_others->setToolTip(others->toolTip());
    connect(others, &QAction::triggered, m_others, &QPushButton::click);
    connect(m_others, &QPushButton::clicked, this,
            [this] { emit m_session.findingsWanted(m_sharedKind.value_or(FindingKind())); });
    QAction* openPage = addShortcut(m_openPage, Shortcut::CustomerPage);
    m_openPage->setToolTip(openPage->toolTip());
    connect(openPage, &QAction::triggered, m_openPage, &QPushButton::click);
    connect(m_openPage, &QPushButton::clicked, this,
            [this] { emit m_session.customerWanted(m_details.customer.id); });
    connect(m_json, &JsonTree::idActivated, this, &DetailPane::idActivated, Qt::QueuedConnection);
    connect(&session.engine(), &Engine::changed, this, &DetailPane::refresh);
    // "2 minutes ago" goes out of date by itself.
    auto* minutes = new QTimer(this);
    connect(minutes, &QTimer::timeout, this, &DetailPane::refresh);
    minutes->start(std::chrono::minutes(1));
    hide();
}

QWidget* DetailPane::buildBody()
{
    m_tabs->setObjectName("tabs");
    m_tabs->setDrawBase(false);
    m_tabs->setExpanding(false);
    m_facts->setAccessibleName(tr("Facts"));
    m_subtitle->setAccessibleName(tr("Id"));
    auto* rule = new QFrame;
    rule->setObjectName("rule");
    rule->setFixedHeight(1);
    auto* tabs = new QVBoxLayout;
    tabs->setSpacing(0);
    tabs->addWidget(m_tabs);
    tabs->addWidget(rule);

    auto* body = new QWidget;
    auto* layout = new QVBoxLayout(body);
    layout->setContentsMargins(paneMargin, 0, marginBesideBar, 12);
    layout->setSpacing(12);
    layout->addWidget(m_subtitle);
    layout->addWidget(m_attention);
    layout->addWidget(m_answer);
    layout->addWidget(m_findings);
    layout->addWidget(m_others, 0, Qt::AlignLeft);
    layout->addWidget(m_actions);
    layout->addWidget(m_disputeActions);
    layout->addWidget(m_eventActions);
    layout->addWidget(m_reviewActions);
    layout->addWidget(m_facts);
    layout->addWidget(m_openPage, 0, Qt::AlignLeft);
    layout->addLayout(tabs);
    layout->addWidget(m_json, 1);
    layout->addWidget(m_tabBody);
    layout->addStretch();
    return body;
}

void DetailPane::addHeadingButtons(QBoxLayout& heading)
{
    m_openInStripe->setObjectName("openInStripe");
    m_copyId->setObjectName("copyId");
    connect(m_openInStripe, &QAction::triggered, this,
            [this] { QDesktopServices::openUrl(m_details.stripeUrl); });
    connect(m_copyId, &QAction::triggered, this,
            [this] { QApplication::clipboard()->setText(m_details.id); });
    heading.addWidget(iconButton(m_openInStripe));
    heading.addWidget(iconButton(m_copyId));
    auto* copyingLink = new QAction(themedIcon("link"), tr("Copy link"), this);
    copyingLink->setObjectName("copyLink");
    connect(m_copyId, &QAction::enabledChanged, copyingLink, &QAction::setEnabled);
    connect(copyingLink, &QAction::triggered, this, [this] { copyLink(m_session, m_details.id); });
    heading.addWidget(iconButton(copyingLink));
}

void DetailPane::open(const QString& id)
{
    if (std::exchange(m_id, id) == id)
        return;
    if (isHidden())
        presentInstead({.advice = tr("Loading…")});
    setVisible(!id.isEmpty());
    // Until the new object is shown, no shortcut may act on the previous one.
    m_actions->setEnabled(false);
    m_eventActions->setEnabled(false);
    m_reviewActions->setEnabled(false);
    m_request.cancel();
    refresh();
}

void DetailPane::refresh()
{
    m_outdated = m_request.isPending();
    if (m_outdated || m_id.isEmpty())
        return;
    Engine& engine = m_session.engine();
    m_request.replaceWith(
        engine.reader().run([id = m_id, now = engine.now()](store::Database& db) {
            std::optional<ObjectDetails> details = objectDetailsOf(db, id, now);
            if (details)
                countOthersAffected(db, *details);
            return std::pair(details, details ? offersFor(db, *details) : Offers());
        }),
        [this](const std::pair<std::optional<ObjectDetails>, Offers>& found) {
            m_actions->setEnabled(true);
            m_actions->offer(found.second);
            found.first ? present(*found.first) : presentAbsence();
            if (m_outdated)
                refresh();
        },
        [this](const QString& cause) {
            presentInstead({tr("This cannot be shown"), cause, tr("Try again"), [this] { refresh(); }, true});
        });
}

void DetailPane::present(const ObjectDetails& details)
{
    if (std::exchange(m_details, details).id != details.id) {
        m_scroller->verticalScrollBar()->setValue(0);
        m_others->hide();
        m_sharedKind.reset();
        if (!details.appRows.isEmpty())
            m_session.maintenance().rereadRows(details.id);
    }
    m_sheet = sheetOf(details);
    m_title->setLine(m_sheet.title);
    m_badge->setBadge(m_sheet.badge);
    m_subtitle->setContent(Html::tag(
        "<div class=code><span class=muted>%1</span></div>",
        Html::text(m_sheet.subtitle.isEmpty() ? details.id : details.id + " · " + m_sheet.subtitle)));
    m_attention->setNotice(m_sheet.attention);
    m_answer->setNotice(m_sheet.answer);
    m_disputeActions->present(details);
    m_openPage->setVisible(!details.customer.id.isEmpty());
    m_findings->setNotice(noticeOf(details.findings));
    // Once this customer is fixed, the others are the next thing to look at, so the button stays.
    if (!details.findings.isEmpty()
        && m_sharedKind.value_or(details.findings.first().kind) == details.findings.first().kind) {
        m_sharedKind = details.findings.first().kind;
        m_others->setText(tr("See the %Ln other(s) that this happened to", nullptr,
                             static_cast<int>(details.othersAffected)));
        m_others->setVisible(details.othersAffected > 0);
    }
    m_reviewActions->setEnabled(true);
    m_reviewActions->present(details);
    m_eventActions->setEnabled(true);
    m_eventActions->setEvent(details.event && !details.event->type.isEmpty() ? details.json : QJsonObject());
    m_copyId->setEnabled(true);
    m_openInStripe->setEnabled(!details.stripeUrl.isEmpty());
    m_openInStripe->setToolTip(details.stripeUrl.isEmpty() ? tr("Stripe's Dashboard has no page for this")
                                                           : m_openInStripe->text());
    m_facts->setContent(factsHtml(m_sheet.facts));
    showTabs();
    m_stack->setCurrentWidget(m_scroller);
}

void DetailPane::presentAbsence()
{
    Placeholder::Content content{
        tr("Not in this workspace"),
        tr("Stripe has not sent %1 yet. It will show here as soon as it does.").arg(m_id)};
    if (!m_session.isReadOnly()) {
        content.action = tr("Read it from Stripe…");
        content.act = [this] { offerFixes(this, m_session, {FixRequest{"reread", m_id}}); };
    }
    presentInstead(content);
}

void DetailPane::presentInstead(const Placeholder::Content& content)
{
    m_openInStripe->setEnabled(false);
    m_copyId->setEnabled(false);
    m_title->setLine({});
    m_badge->setBadge({});
    m_placeholder->present(content);
    m_stack->setCurrentWidget(m_placeholder);
}

void DetailPane::showTabs()
{
    QStringList titles;
    for (const Tab& tab : std::as_const(m_sheet.tabs))
        titles << tab.title;
    if (!m_details.json.isEmpty())
        titles << tr("JSON");

    const QSignalBlocker notTheUsersChoice(m_tabs);
    while (m_tabs->count() > titles.size())
        m_tabs->removeTab(m_tabs->count() - 1);
    for (int i = 0; i < titles.size(); ++i)
        i < m_tabs->count() ? m_tabs->setTabText(i, titles[i]) : void(m_tabs->addTab(titles[i]));
    m_tabs->setCurrentIndex(std::max(static_cast<int>(titles.indexOf(m_chosenTab)), 0));
    // A hidden tab bar does not tell its layout that it has changed.
    m_tabs->updateGeometry();
    const int around = paneMargin + marginBesideBar + m_scroller->verticalScrollBar()->sizeHint().width();
    setMinimumWidth(std::max(minimumWidth(), m_tabs->sizeHint().width() + around + 1));
    showCurrentTab();
}

void DetailPane::showCurrentTab()
{
    const int index = m_tabs->currentIndex();
    const bool isJson = index >= m_sheet.tabs.size();
    m_json->setVisible(isJson);
    m_tabBody->setVisible(!isJson);
    m_tabBody->setAccessibleName(m_tabs->tabText(index));
    isJson ? m_json->setJson(m_details.json) : m_tabBody->setContent(tabHtml(m_sheet.tabs.at(index)));
}

} // namespace billhook::ui
