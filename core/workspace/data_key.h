#pragma once

#include "store/identity.h"

// The key of an encrypted workspace, as people handle it: 32 bytes in base64.
namespace billhook {

QString newDataKey();
/// Throws an Error for an invalid key, without quoting the key.
std::shared_ptr<const crypto::Sealer> sealerFor(const QString& key);
/// Throws an Error unless that database was sealed by this sealer.
void requireKeyOf(const store::Identity& identity, const crypto::Sealer& sealer);

} // namespace billhook
