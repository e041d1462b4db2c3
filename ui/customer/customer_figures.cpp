#include "ui/customer/customer_figures.h"

#include "billing/words/payment_words.h"
#include "queries/overview_words.h"
#include "sync/next_invoice.h"
#include "ui/details/sheet.h"
#include "ui/shell/session.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/rich_text.h"

#include <QBoxLayout>

namespace billhook::ui {

void CustomerFigures::Figure::show(const QString& text, const QString& remarkText, bool isWarning) const
{
    value->setText(text);
    remark->setContent(Html::tag(isWarning ? "<span class=tone3 style='font-size:11px'>%1</span>"
                                           : "<span class=small>%1</span>",
                                 Html::text(remarkText)));
}

CustomerFigures::CustomerFigures(Session& session) : m_session(session)
{
    setObjectName("card");
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(0);
    m_plan = addFigure("plan", tr("Plan"));
    m_nextInvoice = addFigure("nextInvoice", tr("Next invoice"));
    m_card = addFigure("paysWith", tr("Pays with"));
    m_netPaid = addFigure("netPaid", tr("Net paid"));
}

CustomerFigures::~CustomerFigures()
{
    stopAsking();
}

CustomerFigures::Figure CustomerFigures::addFigure(const QString& name, const QString& title)
{
    auto* row = static_cast<QBoxLayout*>(layout());
    if (row->count() > 0) {
        auto* rule = new QFrame;
        rule->setObjectName("rule");
        rule->setFixedWidth(1);
        row->addWidget(rule);
    }
    const Figure figure{paragraph({}, "title"), new RichText(name + "Remark")};
    figure.value->setObjectName(name + "Figure");
    figure.remark->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    figure.remark->setAccessibleName(title);
    auto* column = new QVBoxLayout;
    column->setContentsMargins(16, 11, 12, 11);
    column->setSpacing(2);
    column->addWidget(plainLabel(title, "muted"));
    column->addWidget(figure.value);
    column->addWidget(figure.remark);
    column->addStretch();
    row->addLayout(column, 1);
    return figure;
}

void CustomerFigures::present(const ObjectDetails& details)
{
    const CustomerOverview& overview = details.overview;
    showPlan(details);
    showCard(details);
    m_netPaid.show(overview.netPaid.isEmpty() ? tr("Nothing yet") : netPaidText(overview.netPaid),
                   deductionsText(overview.netPaid));

    // Each preview costs a request, so one lasts until the mirror has news of this customer.
    Basis basis{overview.customer, {}, overview.nextInvoice};
    for (const RunningPlan& plan : overview.plans)
        std::get<QList<Subscription>>(basis) << plan.held.subscription;
    if (std::exchange(m_basis, basis) != basis)
        askStripe(overview);
    else
        emit nextInvoiceChanged(m_shown);
}

void CustomerFigures::showPlan(const ObjectDetails& details)
{
    const Verdict& verdict = details.access.first().verdict;
    if (details.overview.plans.isEmpty())
        return m_plan.show(verdict.headline, verdict.cause);
    const RunningPlan& plan = details.overview.plans.first();
    m_plan.show(planName(plan.held, details.catalog.apps),
                plan.scheduled.isEmpty() ? verdict.headline
                                         : scheduledText(plan.scheduled.first(), details.catalog));
}

void CustomerFigures::showCard(const ObjectDetails& details)
{
    const CustomerOverview& overview = details.overview;
    if (overview.card)
        m_card.show(cardText(*overview.card), expiryText(*overview.card, details.now),
                    expiryOf(*overview.card, details.now) != CardExpiry::Later);
    else if (!overview.plans.isEmpty() && overview.plans.first().held.subscription.isPaidByInvoice)
        m_card.show(tr("Invoice"), tr("Stripe emails each one, and charges no card"));
    else
        m_card.show(tr("No card known"), {});
}

void CustomerFigures::showNextInvoice(const std::optional<NextInvoice>& next, const QString& whyEstimated)
{
    QStringList remarks{next ? breakdownOf(*next) : QString(),
                        next && next->isEstimate ? whyEstimated : QString()};
    remarks.removeAll(QString());
    m_nextInvoice.show(next ? nextInvoiceText(*next) : tr("None", "no next invoice"), remarks.join(". "));
    m_shown = next;
    emit nextInvoiceChanged(next);
}

void CustomerFigures::askStripe(const CustomerOverview& overview)
{
    stopAsking();
    const std::optional<NextInvoice> estimate = overview.nextInvoice;
    showNextInvoice(estimate, tr("An estimate"));
    if (m_session.isReadOnly() || !canPreviewNextInvoice(overview.plans))
        return;
    m_task = std::make_shared<TaskProgress>();
    m_preview.replaceWith(
        m_session.runJob(m_task,
                         [estimate, plans = overview.plans](JobContext& context) {
                             return context.hasKey() ? previewNextInvoice(context, plans) : estimate;
                         }),
        [this](const std::optional<NextInvoice>& next) {
            showNextInvoice(next, tr("An estimate, since there is no Stripe key"));
        },
        [this, estimate](const QString& cause) {
            showNextInvoice(estimate, tr("An estimate. %1").arg(cause));
            m_basis.reset();
        });
}

void CustomerFigures::stopAsking()
{
    m_preview.cancel();
    if (m_task)
        m_task->cancelled = true;
}

} // namespace billhook::ui
