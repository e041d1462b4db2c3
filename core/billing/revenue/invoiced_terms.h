#pragma once

#include "billing/revenue/terms.h"

namespace billhook {

/// A subscription's terms as its invoices alone show them, earliest first. Each item lasts to the end of its
/// own period. Where one ended and no other began, terms that are marked `isLapse` follow.
QList<Terms> invoicedTermsOf(const QList<Version>& versions, const QList<Invoice>& invoices,
                             const Catalog& catalog);

} // namespace billhook
