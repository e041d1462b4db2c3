#include "ui/customer/plan_cards.h"

#include "billing/words/words.h"
#include "queries/overview_words.h"
#include "ui/details/sheet.h"
#include "ui/fixes/fix_dialog.h"
#include "ui/shell/session.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/pill.h"

#include <QBoxLayout>
#include <QPushButton>

namespace billhook::ui {
namespace {

/// The rest are on the Subscriptions page.
constexpr qsizetype mostPlanCards = 8;

QString renewalOf(const RunningPlan& plan, const ObjectDetails& details)
{
    const Subscription& subscription = plan.held.subscription;
    const MaybeInstant next = nextBillingOf(plan);
    if (plan.held.state == State::Paused)
        return Text::tr("Paused");
    if (subscription.collectionPaused)
        return Text::tr("Payments are paused");
    if (!next)
        return Text::tr("Will not renew");
    return (isOnTrial(plan, details) ? Text::tr("The trial ends %1") : Text::tr("Renews %1"))
        .arg(dayText(*next));
}

QBoxLayout* lineWith(const QString& text, const char* role = "")
{
    auto* label = new ElidedLabel(role);
    label->setLine(text);
    auto* row = new QHBoxLayout;
    row->setSpacing(8);
    row->addWidget(label);
    return row;
}

} // namespace

PlanCards::PlanCards(Session& session) : m_session(session)
{
    setObjectName("plans");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(6);
    layout->addWidget(plainLabel(tr("Subscriptions"), "strong"));
}

PlanCards::Content PlanCards::contentOf(const RunningPlan& plan, const ObjectDetails& details)
{
    const QString& id = plan.held.subscription.id;
    Content content{id, planText(plan.held, details.catalog.apps), statusBadge(plan.held.subscription.status),
                    renewalOf(plan, details)};
    // In the order of ScheduledChange::What.
    const std::array undoings{std::pair(tr("Drop"), "drop-scheduled"), std::pair(tr("Undo"), "undo-cancel"),
                              std::pair(tr("Drop"), "drop-scheduled"), std::pair(tr("Resume now"), "resume")};
    for (const ScheduledChange& change : plan.scheduled) {
        const auto& [text, action] = undoings.at(static_cast<size_t>(change.what));
        content.lines << Line{tr("Scheduled: %1").arg(scheduledText(change, details.catalog)), text,
                              FixRequest{action, id}};
    }
    for (const Discount& discount : plan.discounts)
        content.lines << Line{tr("Discount: %1").arg(discountText(discount, plan, details.overview)),
                              tr("Remove"), FixRequest{"remove-discount", id, {{"discount", discount.id}}}};
    return content;
}

void PlanCards::present(const ObjectDetails& details)
{
    QList<Content> contents;
    for (const RunningPlan& plan : details.overview.plans.mid(0, mostPlanCards))
        contents << contentOf(plan, details);
    setVisible(!contents.isEmpty());
    // Building them again would take the focus from their buttons.
    if (std::exchange(m_contents, contents) == contents)
        return;
    qDeleteAll(std::exchange(m_cards, {}));
    for (const Content& content : std::as_const(contents))
        layout()->addWidget(m_cards.emplace_back(buildCard(content)));
}

void PlanCards::addFixButton(QBoxLayout& row, const QString& text, const FixRequest& fix)
{
    QPushButton* button = pushButton(text, "plan-" + fix.action, "link");
    button->setEnabled(!m_session.isReadOnly());
    connect(button, &QPushButton::clicked, this, [this, fix] { offerFixes(this, m_session, {fix}); });
    row.addWidget(button);
}

QWidget* PlanCards::buildCard(const Content& content)
{
    auto* card = new QFrame;
    card->setObjectName("card");
    auto* rows = new QVBoxLayout(card);
    rows->setContentsMargins(14, 9, 12, 9);
    rows->setSpacing(1);

    auto* badge = new Pill;
    badge->setBadge(content.badge);
    QBoxLayout* title = lineWith(content.title, "strong");
    title->addWidget(badge);
    title->addStretch();
    addFixButton(*title, tr("Change plan…"), {"change-plan", content.subscriptionId});
    rows->addLayout(title);

    QPushButton* why = pushButton(tr("Why this access?"), "whyThisAccess", "link");
    QPushButton* open = pushButton(tr("Details"), "openSubscription", "link");
    connect(why, &QPushButton::clicked, this, &PlanCards::whyWanted);
    connect(open, &QPushButton::clicked, this, [this, id = content.subscriptionId] { emit idActivated(id); });
    QBoxLayout* renewal = lineWith(content.renewal, "muted");
    renewal->addWidget(why);
    renewal->addWidget(open);
    renewal->addStretch();
    rows->addLayout(renewal);

    for (const Line& line : content.lines) {
        QBoxLayout* row = lineWith(line.text);
        addFixButton(*row, line.action, line.fix);
        row->addStretch();
        rows->addLayout(row);
    }
    return card;
}

} // namespace billhook::ui
