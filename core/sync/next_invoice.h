#pragma once

#include "billing/support/plans.h"

namespace billhook {

class JobContext;

/// Asks Stripe for the soonest invoice of these plans. Empty if none is due. Throws a stripe::RequestError,
/// or Refused if there is no key.
std::optional<NextInvoice> previewNextInvoice(JobContext& context, const QList<RunningPlan>& plans);

/// Whether Stripe can preview it. It cannot for a paused subscription, and would show an invoice that is to
/// be voided.
bool canPreviewNextInvoice(const QList<RunningPlan>& plans);

} // namespace billhook
