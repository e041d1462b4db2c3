#include "mirror/apps/env_import.h"

#include "billing/apps_file.h"
#include "runtime/files/text_file.h"
#include "runtime/threads/when_done.h"
#include "store/settings.h"
#include "stripe/credentials.h"
#include "stripe/signature.h"
#include "workspace/secrets.h"

#include <QJsonArray>

namespace billhook {
namespace {

bool isStripeSecret(const EnvVariable& variable)
{
    return variable.name == stripeKey.variable || variable.name == webhookSecret.variable;
}

/// Each app has an endpoint of its own, so signing secrets add up. One key serves them all.
QString secretToStore(const Workspace& workspace, const EnvVariable& variable, const QString& stored)
{
    if (variable.name == stripeKey.variable) {
        stripe::requireKeyFor(workspace.mode(), variable.value);
        if (!stored.isEmpty() && stored != variable.value)
            throw Error(Text::tr("the keychain already has another key for this workspace"));
        return variable.value;
    }
    if (!stripe::looksLikeSigningSecrets(variable.value))
        throw Error(Text::tr("a signing secret begins with whsec_"));
    QStringList all;
    for (const QByteArray& secret : stripe::splitSecrets(stored + ',' + variable.value))
        all << secret;
    all.removeDuplicates();
    return all.join(',');
}

void keepSecret(const Workspace& workspace, const EnvVariable& variable)
{
    if (workspace.isDemo())
        throw Error(Text::tr("the demo uses no secrets"));
    if (variable.value.isEmpty() || variable.value.endsWith(u"..."))
        throw Error(Text::tr("it has no value yet"));
    const SecretName name = variable.name == stripeKey.variable ? stripeKey : webhookSecret;
    const Secret stored = awaited(readKeychain(workspace, name));
    awaited(storeSecret(workspace, name, secretToStore(workspace, variable, stored.value)));
}

EnvImport applyVariables(store::Database& db, QList<EnvVariable> variables, const QString& appId,
                         const QMap<QString, QString>& tiers)
{
    const qsizetype secrets = variables.removeIf(isStripeSecret);
    const Apps current = store::loadApps(db);
    const App* known = findApp(current, appId);
    const EnvApp read = appFromEnv(known ? writeApps({*known})[u"apps"].toArray().first().toObject()
                                         : QJsonObject{{"id", appId}},
                                   variables, tiers);
    if (secrets == 0 && read.skipped.size() == variables.size())
        throw Error(Text::tr("it has no usable billing variable, such as STRIPE_PRICE_PRO=price_123"));
    const AppsEdit edit = editApps(current, {read.app}, OtherApps::Keep);
    store::saveApps(db, edit.apps);
    return {requireApp(edit.apps, appId), edit, read.skipped};
}

} // namespace

EnvImport importEnvFile(const Workspace& workspace, store::Database& db, const QString& path,
                        const QString& appId, const QMap<QString, QString>& tiers)
{
    EnvImport result;
    QList<EnvVariable> variables;
    const auto problem = store::problemWith([&] {
        variables = readEnvFile(QString::fromUtf8(TextFile(path).readAll(maxEnvBytes)));
        db.write([&] { result = applyVariables(db, variables, appId, tiers); });
    });
    if (problem)
        throw Error(path + ": " + *problem);

    variables.removeIf(std::not_fn(isStripeSecret));
    for (const EnvVariable& secret : std::as_const(variables)) {
        try {
            keepSecret(workspace, secret);
            result.storedSecrets << secret.name;
        } catch (const Error& error) {
            result.skipped << SkippedVariable{secret.name, secret.line, error.message()};
        }
    }
    std::ranges::sort(result.skipped, {}, &SkippedVariable::line);
    return result;
}

} // namespace billhook
