#pragma once

#include "fixes/draft.h"
#include "stripe/changes.h"
#include "stripe/schedules.h"

// What the fixes of a subscription share.
namespace billhook {

/// Why what the subscription bills cannot be changed, such as a pause. Empty if it can.
QString obstacleToChange(const Subject& subject);

/// The present, unless the subscription lives on one of Stripe's test clocks.
Instant timeOfSubscription(Draft& draft);

/// The name of the plan that lists the price, or else of its product.
QString priceName(const Price& price, const Catalog& catalog);
/// `2 × Desk, $49.99 a month each`, in `currency` if that is not empty.
QString itemText(const Price& price, std::optional<qint64> quantity, const Catalog& catalog,
                 const QString& currency = {});

/// `Desk, $49.99 a month, from 3 Feb 2027`
QString comingText(const stripe::ComingChange& coming, const Catalog& catalog, const QString& currency);

/// What to do about a change that a schedule has yet to make.
enum class IfScheduled { Refuse, Drop };

/// A schedule would undo any direct change at its next phase, so it is released first. Returns the change
/// that the schedule had yet to make, if any.
std::optional<stripe::ComingChange> leaveSchedule(Draft& draft, IfScheduled choice);

/// Asks Stripe for the invoice that `change` leads to, and shows it. `billedAt` overrides its date.
void showBill(Draft& draft, const stripe::Request& change, MaybeInstant billedAt = {});

/// Shows the invoice that `change` leads to, and adds a step that sends it with the action's id in metadata.
void proposeChange(Draft& draft, const stripe::Request& change);

/// Changes items with a proration that is billed at once; during a trial, with none.
void proposeItems(Draft& draft, const QJsonArray& items, bool restartsPeriod = false);

} // namespace billhook
