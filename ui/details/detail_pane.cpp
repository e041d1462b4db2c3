#include "ui/details/detail_pane.h"

#include "ui/details/sheet_html.h"
#include "ui/theme/icons.h"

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

Notice noticeOf(const QList<Finding>& findings)
{
    constexpr qsizetype mostShown = 3;
    if (findings.isEmpty())
        return {};
    Notice notice{Tone::Warning, Text::tr("%Ln open finding(s)", nullptr, static_cast<int>(findings.size()))};
    for (const Finding& finding : findings.mid(0, mostShown))
        notice.lines << summaryOf(finding);
    return notice;
}

} // namespace

DetailPane::DetailPane(Session& session, QAction* close) : m_session(session)
{
    setObjectName("pane");
    setAccessibleName(tr("Details"));
    setMinimumWidth(360);
    m_title->setObjectName("paneTitle");
    auto* heading = new QHBoxLayout;
    heading->setContentsMargins(paneMargin, 0, 12, 0);
    heading->setSpacing(8);
    heading->addWidget(m_title);
    heading->addWidget(m_badge);
    heading->addStretch();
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
    layout->setContentsMargins(paneMargin, 0, 8, 12);
    layout->setSpacing(12);
    layout->addWidget(m_subtitle);
    layout->addWidget(m_answer);
    layout->addWidget(m_findings);
    layout->addLayout(buildButtons());
    layout->addWidget(m_facts);
    layout->addLayout(tabs);
    layout->addWidget(m_tabBody);
    layout->addStretch();
    return body;
}

QLayout* DetailPane::buildButtons()
{
    m_openInStripe = pushButton(tr("Open in Stripe"), "openInStripe");
    m_openInStripe->setIcon(themedIcon("external"));
    QPushButton* copyId = pushButton(tr("Copy id"), "copyId");
    m_copyJson = pushButton(tr("Copy JSON"), "copyJson");
    connect(m_openInStripe, &QPushButton::clicked, this,
            [this] { QDesktopServices::openUrl(m_dossier.stripeUrl); });
    connect(copyId, &QPushButton::clicked, this,
            [this] { QApplication::clipboard()->setText(m_dossier.id); });
    connect(m_copyJson, &QPushButton::clicked, this,
            [this] { QApplication::clipboard()->setText(QJsonDocument(m_dossier.json).toJson()); });

    auto* buttons = new QHBoxLayout;
    buttons->setSpacing(6);
    for (QPushButton* button : {m_openInStripe, copyId, m_copyJson})
        buttons->addWidget(button);
    buttons->addStretch();
    return buttons;
}

void DetailPane::open(const QString& id)
{
    if (std::exchange(m_id, id) == id)
        return;
    if (isHidden())
        presentInstead({.advice = tr("Loading…")});
    setVisible(!id.isEmpty());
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
        engine.reader().run(
            [id = m_id, now = engine.now()](store::Database& db) { return dossierOf(db, id, now); }),
        [this](const std::optional<Dossier>& dossier) {
            dossier ? present(*dossier)
                    : presentInstead(
                        {tr("Not in this workspace"),
                         tr("Nothing has told of %1 yet. It will show here as soon as an event does.")
                             .arg(m_id)});
            if (m_outdated)
                refresh();
        },
        [this](const QString& cause) {
            presentInstead({tr("This cannot be shown"), cause, tr("Try again"), [this] { refresh(); }, true});
        });
}

void DetailPane::present(const Dossier& dossier)
{
    if (std::exchange(m_dossier, dossier).id != dossier.id)
        m_scroller->verticalScrollBar()->setValue(0);
    m_sheet = sheetOf(dossier);
    m_title->setLine(m_sheet.title);
    m_badge->setBadge(m_sheet.badge);
    m_subtitle->setContent(Html::tag(
        "<div class=code><span class=muted>%1</span></div>",
        Html::text(m_sheet.subtitle.isEmpty() ? dossier.id : dossier.id + " · " + m_sheet.subtitle)));
    m_answer->setNotice(m_sheet.answer);
    m_findings->setNotice(noticeOf(dossier.findings));
    m_openInStripe->setEnabled(!dossier.stripeUrl.isEmpty());
    m_openInStripe->setToolTip(dossier.stripeUrl.isEmpty() ? tr("Stripe's Dashboard has no page for this")
                                                           : plainTip(dossier.stripeUrl.toString()));
    m_copyJson->setEnabled(!dossier.json.isEmpty());
    m_copyJson->setToolTip(dossier.json.isEmpty() ? tr("Stripe has not told of this yet") : QString());
    m_facts->setContent(factsHtml(m_sheet.facts));
    showTabs();
    m_stack->setCurrentWidget(m_scroller);
}

void DetailPane::presentInstead(const Placeholder::Content& content)
{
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
    if (!m_dossier.json.isEmpty())
        titles << tr("JSON");

    const QSignalBlocker notTheUsersChoice(m_tabs);
    while (m_tabs->count() > titles.size())
        m_tabs->removeTab(m_tabs->count() - 1);
    for (int i = 0; i < titles.size(); ++i)
        i < m_tabs->count() ? m_tabs->setTabText(i, titles[i]) : void(m_tabs->addTab(titles[i]));
    m_tabs->setCurrentIndex(std::max(static_cast<int>(titles.indexOf(m_chosenTab)), 0));
    showCurrentTab();
}

void DetailPane::showCurrentTab()
{
    const int index = m_tabs->currentIndex();
    m_tabBody->setAccessibleName(m_tabs->tabText(index));
    m_tabBody->setContent(index < m_sheet.tabs.size() ? tabHtml(m_sheet.tabs.at(index))
                                                      : jsonHtml(m_dossier.json));
}

} // namespace billhook::ui
