#pragma once

#include "fixes/draft.h"
#include "stripe/changes.h"
#include "stripe/schedules.h"

// What the fixes of a subscription share.
namespace billhook {

/// For changes to what it bills: it must be running, and not paused.
QString obstacleToChange(const Subject& subject);

/// `2 × JobContext, $49.99 a month`
QString itemText(const Price& price, std::optional<qint64> quantity, const Catalog& catalog);

/// What to do about a change that a schedule has yet to make.
enum class IfScheduled { Refuse, Drop };

/// A schedule would undo any direct change at its next phase, so it is released first.
/// Gives what it had yet to do.
std::optional<stripe::ComingChange> leaveSchedule(Draft& draft, IfScheduled choice);

/// Asks Stripe for the invoice that `change` leads to, and shows it. `billedAt` overrides its date.
void showBill(Draft& draft, const stripe::Request& change, MaybeInstant billedAt = {});

/// Shows its bill, and sends it with the action's mark.
void proposeChange(Draft& draft, const stripe::Request& change);

/// Changes items with a proration that is billed at once; during a trial, with none.
void proposeItems(Draft& draft, const QJsonArray& items, bool restartsPeriod = false);

} // namespace billhook
