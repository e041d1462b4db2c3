#pragma once

#include "fixes/draft.h"

// The part of `edit-customer` that adds and removes tax ids. Stripe cannot edit one.
namespace billhook {

QList<FixOption> taxIdOptions();

/// Shows and adds the steps that those options ask for, if any.
void proposeTaxIds(Draft& draft);

} // namespace billhook
