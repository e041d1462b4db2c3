#include "ui/details/dispute_actions.h"

#include "ui/support/document_actions.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/wrapping_row.h"

#include <QDesktopServices>
#include <QPushButton>

namespace billhook::ui {

DisputeActions::DisputeActions(Session& session)
    : m_respond(pushButton(tr("Respond in Stripe"), "respondInStripe"))
{
    QPushButton* evidence = pushButton(tr("Save evidence…"), "saveEvidence");
    setLayout(rowOf({evidence, m_respond}));
    layout()->setContentsMargins({});
    connect(evidence, &QPushButton::clicked, this,
            [this, &session] { saveEvidence(this, session, m_disputeId); });
    connect(m_respond, &QPushButton::clicked, this, [this] { QDesktopServices::openUrl(m_stripeUrl); });
    hide();
}

void DisputeActions::present(const ObjectDetails& details)
{
    const auto* dispute = details.row ? std::get_if<store::DisputeRow>(&*details.row) : nullptr;
    m_disputeId = details.id;
    m_stripeUrl = details.stripeUrl;
    m_respond->setVisible(dispute && awaitsResponse(dispute->status));
    m_respond->setEnabled(!m_stripeUrl.isEmpty());
    m_respond->setToolTip(m_stripeUrl.isEmpty() ? tr("Stripe's Dashboard has no page for this") : QString());
    setVisible(dispute != nullptr);
}

} // namespace billhook::ui
