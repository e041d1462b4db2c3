#pragma once

#include "billing/apps.h"
#include "mirror/apps/env_file.h"

namespace billhook {

/// Its value is left out, since it may be someone else's secret.
struct SkippedVariable {
    QString name{};
    qsizetype line = 0;
    QString reason{};
};

struct EnvApp {
    App app{};
    QList<SkippedVariable> skipped{};
};

/// Lays an app's variables over `app`, its entry in an apps file, which needs no more than an `id`.
/// `tiers` overrides, by plan, the tier that is proposed. A mistake is an Error that names its line.
EnvApp appFromEnv(const QJsonObject& app, const QList<EnvVariable>& variables,
                  const QMap<QString, QString>& tiers);

} // namespace billhook
