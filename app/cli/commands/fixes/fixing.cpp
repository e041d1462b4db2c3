#include "app/cli/commands/fixes/fixing.h"

#include "app/cli/interrupt.h"
#include "base/json.h"
#include "queries/json_views.h"

namespace billhook::cli {

QList<Option> confirmationOptions()
{
    return {Option{"--reason TEXT", Text::tr("Why, for the audit log"), Option::Required},
            Option{"--yes", Text::tr("Do it, instead of only showing the preview")},
            Option{"--expect PREVIEW", Text::tr("Only if all is still as in that preview")}};
}

Option confirmOption()
{
    return {"--confirm TEXT", Text::tr("In live mode, the words that the preview asks for")};
}

QString reasonOf(const Invocation& call)
{
    if (call.text("--reason").trimmed().isEmpty())
        throw UsageError(Text::tr("--reason is empty."));
    return call.text("--reason");
}

QString missingConfirmation(const Invocation& call, const QString& phrase)
{
    return phrase.isEmpty() || call.text("--confirm").simplified() == phrase
               ? QString()
               : Text::tr("this is live mode. To go ahead, add --confirm \"%1\".").arg(phrase);
}

void printHowToConfirm(const QString& token, const QString& phrase)
{
    const QString confirming = phrase.isEmpty() ? QString() : QString(" --confirm \"%1\"").arg(phrase);
    printNotice(
        Text::tr("Nothing was done. To do exactly this, add --yes --expect %1").arg(token + confirming));
}

Progress fixingBar()
{
    return stoppableBar(Text::tr("Working"), Text::tr("Stopped before the next one."));
}

QJsonObject outcomeJson(const FixOutcome& outcome, const QString& phrase)
{
    const Preview& preview = outcome.preview;
    QJsonArray earlier;
    for (const Repayment& repayment : preview.earlier)
        earlier << toJson(repayment);
    QJsonObject json = toJson(preview.effect);
    json["action"] = preview.request.action;
    json["object_id"] = preview.request.id;
    json["customer_id"] = orNull(preview.customerId);
    json["preview"] = preview.token;
    json["earlier"] = earlier;
    json["second_equal"] = preview.isSecondEqual;
    json["confirm"] = orNull(phrase);
    json["done"] = outcome.isDone();
    json["repeat"] = outcome.isRepeat;
    json["audit"] = outcome.entry ? toJson(*outcome.entry) : QJsonValue();
    json["link"] = orNull(outcome.link);
    return json;
}

} // namespace billhook::cli
