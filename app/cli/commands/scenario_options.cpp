#include "app/cli/commands/scenario_options.h"

namespace billhook::cli {

Option scenariosOption()
{
    return {"--scenarios DIR", Text::tr("A folder with more scenarios")};
}

QList<Option> playingOptions()
{
    return {{"--app ID", Text::tr("Needless if there is only one")},
            {"--plan PLAN", Text::tr("Default the app's lowest")},
            {"--weather LIST",
             Text::tr("calm, or any of shuffle, reverse, duplicate, delay, straggle, drop, at-once")},
            {"--seed N", Text::tr("The same seed gives the same weather; default 1")},
            {"--shape SHAPE",
             Text::tr("Of events; old is the API from before 2025-03-31"),
             Option::Optional,
             {"current", "old"}},
            {"--sandbox-port N",
             Text::tr("Where the handler's Stripe client points; default STRIPE_API_BASE's, or 12111")},
            scenariosOption()};
}

workbench::Weather weatherOf(const Invocation& call)
{
    const auto seed = static_cast<quint32>(call.number("--seed", 1, std::numeric_limits<quint32>::max()));
    try {
        return {workbench::hazardsIn(call.text("--weather")), seed, call.text("--shape") == u"old"};
    } catch (const Error& error) {
        throw UsageError(error.message());
    }
}

std::optional<quint16> sandboxPortOf(const Invocation& call)
{
    const auto port =
        static_cast<quint16>(call.number("--sandbox-port", 0, std::numeric_limits<quint16>::max()));
    if (call.has("--sandbox-port") && port == 0)
        throw UsageError(Text::tr("--sandbox-port cannot be 0, since a handler has to know it."));
    return port == 0 ? std::nullopt : std::optional(port);
}

} // namespace billhook::cli
