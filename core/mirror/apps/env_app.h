#pragma once

#include "billing/apps.h"
#include "mirror/apps/env_file.h"

namespace billhook {

/// A variable that was not imported. Its value is left out, since it may be someone else's secret.
struct SkippedVariable {
    QString name{};
    qsizetype line = 0;
    QString reason{};
};

struct EnvApp {
    App app{};
    QList<SkippedVariable> skipped{};
};

/// Merges an app's variables into `app`, its entry in an apps file, which needs only an `id`. `tiers`
/// overrides the proposed tier, by plan. For invalid input, throws an Error that names the line.
EnvApp appFromEnv(const QJsonObject& app, const QList<EnvVariable>& variables,
                  const QMap<QString, QString>& tiers);

} // namespace billhook
