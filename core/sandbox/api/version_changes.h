#pragma once

#include "sandbox/api/api_version.h"
#include "sandbox/api/params.h"
#include "sandbox/object_store.h"

// The sandbox has one model, that of the newest version. These tables hold what each breaking version
// changed. What a version only added shows in older ones too, as at Stripe.
namespace billhook::sandbox {

/// A request's parameters in the newest version's spelling.
struct UpgradedForm {
    Form form{};
    QHash<QString, QString> sentAs{}; ///< For errors: the name that the caller used, by the new one.
};

/// Throws for a spelling that is newer than the version. With no version, any will do.
UpgradedForm upgradeRequest(const QString& route, const Form& form, const std::optional<ApiVersion>& version);

/// Turns `json`, which is the resource as the newest version has it, into the version's own shape.
void downgradeAnswer(const ObjectStore& store, const Resource& resource, const ApiVersion& version,
                     QJsonObject& json);

/// Checkout's `ui_mode`: the name before dahlia, by the name since.
const QMap<QString, QString>& olderUiModes();

} // namespace billhook::sandbox
