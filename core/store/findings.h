#pragma once

#include "billing/findings.h"
#include "store/database.h"

namespace billhook::store {

/// The open findings, newest first: all of them, or those of one customer.
QList<Finding> openFindings(Database& db, const QString& customerId = {});

} // namespace billhook::store
