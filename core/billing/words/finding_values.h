#pragma once

#include "billing/catalog.h"
#include "billing/findings.h"

// A finding keeps raw values, since its id and its JSON are made of them. These put them into words.
namespace billhook {

/// What a raw value needs in order to be named. Without it, a price stays an id, and an amount a number.
struct ValueContext {
    const Catalog* catalog = nullptr;
    QString currency{}; ///< Of the object that the finding is about.
};

/// `Period ends`, for `current_period_end`.
QString comparedFieldText(const QString& field);
bool isAmountField(const QString& field);
/// `Past due` for the status `past_due`, `$19.99` for the total `1999`.
QString comparedValueText(const QString& field, const QString& raw, const ValueContext& context = {});

/// `Status: Past due; Payment attempts: 3`, for one side of a finding.
QString sideInWords(const Finding& finding, QString Difference::*side, const ValueContext& context);

} // namespace billhook
