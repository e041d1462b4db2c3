#include "store/money/tax_ids.h"

#include "store/mirror.h"

namespace billhook::store {

QList<TaxId> taxIdsOf(Database& db, const QString& customerId)
{
    QList<TaxId> taxIds;
    visitNewest(db, "customer_id = ? AND kind = 'tax_id'", {customerId}, nullptr, [&](const Object& object) {
        if (const auto& taxId = std::get<TaxId>(object); !taxId.deleted && !taxId.value.isEmpty())
            taxIds << taxId;
    });
    return taxIds;
}

} // namespace billhook::store
