#pragma once

#include "fixes/draft.h"
#include "stripe/customer_changes.h"

namespace billhook {

/// Makes the invoice and charges or sends it. If that is declined or refused, nothing stays owed. With an
/// `unfinishedId`, it goes on with the invoice of a run that was cut off, which can be paid only once.
void billOneOff(FixExecution& execution, const stripe::OneOffTerms& terms, const QString& unfinishedId);

} // namespace billhook
