#pragma once

#include "sandbox/object_store.h"

namespace billhook::sandbox {

/// A chargeback takes the money and a fee at once. An inquiry takes neither.
Resource openDispute(ObjectStore& store, Resource charge, const QString& reason, bool isInquiry);
/// As in Stripe's test mode, the evidence's `uncategorized_text` can decide it at once: `winning_evidence`,
/// `losing_evidence` or `escalate_inquiry_evidence`. Otherwise it stays under review.
Resource submitEvidence(ObjectStore& store, Resource dispute);
/// For a dispute that is accepted, or whose deadline has passed.
Resource giveUpDispute(ObjectStore& store, Resource dispute);

} // namespace billhook::sandbox
