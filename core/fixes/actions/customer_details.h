#pragma once

#include "fixes/draft.h"

// What the fixes of a customer share.
namespace billhook {

/// Reads and stores the subject's customer. Throws an Error if it was deleted.
QJsonObject rereadCustomer(Draft& draft);
/// The subject's customer, as the mirror has it after rereadCustomer().
Customer storedCustomer(Draft& draft);

/// The obstacle to each fix that would write a purged person's details into the audit log again.
QString obstacleOfPurge(const Subject& subject);

/// Throws an Error unless the text could be an email address.
void requireEmail(const QString& text);

FixOption currencyOption();
/// The options `amount` and `currency`. Throws an Error if the customer is billed in another currency.
Money askedMoney(const Draft& draft, const Customer& customer);

} // namespace billhook
