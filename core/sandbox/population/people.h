#pragma once

#include "sandbox/api/params.h"

#include <QRandomGenerator>

// Made-up customers.
namespace billhook::sandbox {

/// A business, as the parameters that create its customer. No two numbers give the same name. Where it is
/// depends on the currency that it pays in.
Form anyBusiness(QRandomGenerator& random, int number, const QString& currency);
/// A test card that works and suits the country, as the fields of a hosted page.
Form anyCard(QRandomGenerator& random, const QString& country, qint64 now);

} // namespace billhook::sandbox
