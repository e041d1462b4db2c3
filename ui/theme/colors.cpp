#include "ui/theme/colors.h"

#include "ui/theme/theme.h"

namespace billhook::ui {
namespace {

struct Shades {
    QRgb light;
    QRgb dark;

    QColor current() const { return {isDark() ? dark : light}; }
};

constexpr std::array<Shades, Names<Token>::all.size()> tokenShades{{
    {0xffffff, 0x14171d}, // surface
    {0xf5f6f9, 0x1b1f27}, // panel
    {0xe6e9ef, 0x292f3a}, // line
    {0xcfd5df, 0x3d4554}, // outline
    {0x1b2130, 0xe6e9ef}, // text
    {0x5d687b, 0x9ba6b8}, // muted
    {0x1d4ed8, 0x8fb2ff}, // accent
    {0xe2e9fc, 0x233152}, // accentSoft
    {0xedf2fe, 0x1e2840}, // selection
    {0x1d4ed8, 0x2f62e6}, // primary
    {0xa31b1b, 0xff9f9f}, // danger
}};

// By tone: neutral, good, info, warning, bad.
constexpr std::array<Shades, 5> inks{{{0x475266, 0xb9c2d1},
                                      {0x166534, 0x7ddc9f},
                                      {0x1d4ed8, 0x9dbcff},
                                      {0x8f4a07, 0xf3c06b},
                                      {0xa31b1b, 0xff9f9f}}};
constexpr std::array<Shades, 5> washes{{{0xeaedf2, 0x2a303c},
                                        {0xdcf5e4, 0x173525},
                                        {0xe2e9fc, 0x233152},
                                        {0xfdeccb, 0x3d2e12},
                                        {0xfce0e0, 0x451e21}}};

} // namespace

QColor color(Token token)
{
    return tokenShades.at(static_cast<size_t>(token)).current();
}

QColor foregroundOf(Tone tone)
{
    return inks.at(static_cast<size_t>(tone)).current();
}

QColor backgroundOf(Tone tone)
{
    return washes.at(static_cast<size_t>(tone)).current();
}

} // namespace billhook::ui
