#include "core/diagnosis/chain.hpp"

#include <algorithm>

namespace frustum::diagnosis {
namespace {

using program::Cells;
using program::Factor;
using program::Role;
using program::Sighting;

bool is_lens(const Factor* factor) {
  return factor->story.projection >= 0 ||
         (factor->story.is_missing && factor->story.role == Role::projection);
}

bool is_side_pass(const Sighting& sighting) {
  return program::sounds_like_a_side_pass(sighting.name) ||
         std::any_of(sighting.factors.begin(), sighting.factors.end(), [](const Factor* factor) {
           return program::sounds_like_a_side_pass(factor->story.name);
         });
}

// A placement has its move in the last column. One that has it in the last row is the wrong way up.
bool is_upside_down(const Cells& cells) {
  return !program::is_affine(cells) && program::is_affine(program::transposed(cells));
}

int count_lenses(const Sighting& sighting) {
  return static_cast<int>(std::count_if(sighting.factors.begin(), sighting.factors.end(), is_lens));
}

bool has_role(const std::vector<Factor>& factors, Role role) {
  return std::any_of(factors.begin(), factors.end(), [role](const Factor& factor) {
    const bool is_both = factor.story.role == Role::product && role != Role::projection;
    return is_both ||
           (role == Role::view ? is_view(factor) : factor.story.role == role && !is_view(factor));
  });
}

class ChainFinder {
 public:
  ChainFinder(const program::Run& run, const std::vector<JudgedLens>& lenses)
      : run_(run), lenses_(lenses) {}

  std::vector<Chain> find() const {
    std::vector<Chain> chains;
    for (const bool takes_any : {false, true}) {
      const auto usable = [&](const Sighting& one) {
        return is_usable(one) && (takes_any || !is_side_pass(one));
      };
      for (const std::vector<Sighting>* list : {&run_.shaders, &run_.draws}) {
        for (const Sighting& one : *list) {
          // A shader whose projection is not shown yields to a program that shows one.
          const bool is_blind = usable(one) && !lenses_.empty() && chain_of(one).lens == nullptr;
          if (usable(one) && !is_blind && (list == &run_.draws || chains.empty()))
            chains.push_back(chain_of(one));
        }
        if (!chains.empty()) return chains;
      }
      if (const Sighting* product = fullest_product(usable)) return complete(chain_of(*product));
      for (const std::vector<Sighting>* list : {&run_.uploads, &run_.variables}) {
        const auto found = std::find_if(list->begin(), list->end(), usable);
        if (found != list->end()) return complete(alone(*found));
      }
    }
    // A projection that was never given a name.
    for (std::size_t i = 0; i < lenses_.size(); ++i) {
      if (lenses_[i].projection == nullptr) continue;
      const Factor factor{lenses_[i].projection->cells, {.projection = static_cast<int>(i)}};
      return complete(alone({.factors = {&factor}}));
    }
    return chains;
  }

 private:
  const JudgedLens* lens_of(const Factor& factor) const {
    const std::size_t index = factor.story.projection;
    return index < lenses_.size() && lenses_[index].projection != nullptr ? &lenses_[index]
                                                                          : nullptr;
  }

  bool is_usable(const Sighting& sighting) const {
    return count_lenses(sighting) == 1 &&
           std::none_of(sighting.factors.begin(), sighting.factors.end(),
                        [this](const Factor* factor) {
                          return factor->story.is_derived ||
                                 (factor->story.projection >= 0 && lens_of(*factor) == nullptr);
                        });
  }

  // A product that grows step by step is taken as it ends. One with more roles wins over it.
  template <typename Test>
  const Sighting* fullest_product(Test usable) const {
    const Sighting* best = nullptr;
    int most = -1;
    for (const Sighting& one : run_.products) {
      if (!usable(one) || one.factors.size() < 2) continue;
      int roles = 0;
      for (const Factor* factor : one.factors)
        roles |= factor->story.projection >= 0       ? 4
                 : is_view(*factor)                  ? 2
                 : factor->story.role == Role::model ? 1
                                                     : 0;
      const auto is_in_it = [&one](const Factor* factor) {
        return std::find(one.factors.begin(), one.factors.end(), factor) != one.factors.end();
      };
      if (roles > most ||
          (roles == most && std::all_of(best->factors.begin(), best->factors.end(), is_in_it)))
        best = &one;
      most = std::max(most, roles);
    }
    return best;
  }

  Chain alone(const Sighting& sighting) const {
    Chain chain = chain_of(sighting);
    chain.line = 0;
    return chain;
  }

  // Turns a product the right way up, which its projection shows.
  Chain chain_of(const Sighting& sighting) const {
    Chain chain{
        .line = sighting.line, .name = sighting.name, .is_by_entries = sighting.name == "*"};
    for (const Factor* factor : sighting.factors) chain.factors.push_back(*factor);
    std::vector<Factor>& factors = chain.factors;
    const auto find_lens = [&] {
      chain.lens_place = std::find_if(factors.begin(), factors.end(),
                                      [](const Factor& one) { return is_lens(&one); }) -
                         factors.begin();
    };
    find_lens();
    const Factor& lens = factors[chain.lens_place];
    chain.lens = lens_of(lens);
    bool is_turned = chain.lens != nullptr && chain.lens->is_by_rows != lens.story.is_transposed;
    // A box that is symmetric is the same either way up, and leaves it to the others.
    if (chain.lens == nullptr || program::nearly_equal(lens.cells, program::transposed(lens.cells)))
      is_turned = std::any_of(factors.begin(), factors.end(),
                              [](const Factor& one) { return is_upside_down(one.cells); });
    if (chain.lens != nullptr && chain.lens->projection->toolkit != nullptr)
      chain.is_written_backward =
          (chain.lens->projection->toolkit->storage & libraries::kRowVectors) != 0;

    const bool is_unsure =
        sighting.order_is_unknown || (chain.lens == nullptr && sighting.name != "the shader");
    chain.is_sideways = is_turned && sighting.is_applied && !is_unsure;
    if (chain.is_sideways) return chain;
    if (is_unsure ? chain.lens_place + 1 == factors.size() : is_turned)
      std::reverse(factors.begin(), factors.end());
    for (Factor& factor : factors) {
      if (is_turned) factor.cells = program::transposed(factor.cells);
    }
    find_lens();
    return chain;
  }

  // The matrices in this role: those that were uploaded, or else those that have a name.
  std::vector<std::vector<Factor>> placements(Role role, const Chain& chain) const {
    std::vector<std::vector<Factor>> found;
    for (const std::vector<Sighting>* list : {&run_.uploads, &run_.variables}) {
      for (const Sighting& one : *list) {
        if (one.factors.empty() || count_lenses(one) > 0 || is_side_pass(one) || found.size() == 16)
          continue;
        const Factor& first = *one.factors.front();
        const Role named = program::role_of(one.name);
        const bool is_unnamed_view =
            named == Role::none && role == Role::view && one.factors.size() == 1 && is_view(first);
        if ((named != role && !is_unnamed_view) || first.story.is_derived) continue;
        std::vector<Factor> factors;
        Cells whole = program::cells_of(Mat4(1));
        for (const Factor* factor : one.factors) {
          factors.push_back(*factor);
          whole = whole * factor->cells;
        }
        // Any array may be called v. A view or a model keeps w at 1.
        if (!program::is_affine(whole) && !is_upside_down(whole) &&
            first.story.degenerate == nullptr)
          continue;
        // With no product to show it, each is taken the way up that makes sense.
        const bool follows_lens = chain.lens != nullptr && chain.lens->is_by_rows &&
                                  chain.lens->projection->toolkit == nullptr;
        const bool is_symmetric_in_form =
            program::is_affine(whole) && program::is_affine(program::transposed(whole));
        if (is_upside_down(whole) ||
            (is_symmetric_in_form && first.story.is_transposed != follows_lens)) {
          std::reverse(factors.begin(), factors.end());
          for (Factor& factor : factors) factor.cells = program::transposed(factor.cells);
        }
        found.push_back(factors);
      }
      if (!found.empty()) break;
    }
    return found;
  }

  // Adds the view and the model that the product leaves to the shader.
  std::vector<Chain> complete(Chain chain) const {
    const auto extended = [](Chain longer, const std::vector<Factor>& more) {
      longer.factors.insert(longer.factors.end(), more.begin(), more.end());
      return longer;
    };
    std::vector<Chain> chains;
    const bool is_bare = chain.lens_place + 1 == chain.factors.size() &&
                         !has_role(chain.factors, Role::view) &&
                         !has_role(chain.factors, Role::model);
    if (is_bare) {
      for (const std::vector<Factor>& both : placements(Role::product, chain))
        chains.push_back(extended(chain, both));
      if (!chains.empty()) return chains;
      if (const auto views = placements(Role::view, chain); !views.empty())
        chain = extended(chain, views.front());
    }
    if (!has_role(chain.factors, Role::model) && (is_bare || is_view(chain.factors.back()))) {
      for (const std::vector<Factor>& model : placements(Role::model, chain))
        chains.push_back(extended(chain, model));
    }
    return chains.empty() ? std::vector{chain} : chains;
  }

  const program::Run& run_;
  const std::vector<JudgedLens>& lenses_;
};

}  // namespace

Cells Chain::product(std::size_t from, std::size_t to) const {
  Cells cells = program::cells_of(Mat4(1));
  for (std::size_t i = from; i < to; ++i)
    cells = i == from ? factors[i].cells : cells * factors[i].cells;
  return cells;
}

bool is_view(const Factor& factor) {
  const program::Story& story = factor.story;
  const bool is_cameras =
      story.role == Role::none && (story.pose == program::PoseName::surely ||
                                   program::pose_name_of(story.name) != program::PoseName::no);
  return story.role == Role::view || is_cameras ||
         (story.sense == program::Story::Sense::view &&
          (story.role != Role::model || !story.pose_evidence.data()));
}

bool is_correction(const Cells& cells) {
  const Mat4 matrix = program::numbers_of(cells);
  return program::is_affine(cells) && matrix[2][0] == 0 && matrix[2][1] == 0 && matrix[0][2] == 0 &&
         matrix[1][2] == 0 && std::abs(matrix[3][2]) <= 1;
}

std::vector<Chain> find_chains(const program::Run& run, const std::vector<JudgedLens>& lenses) {
  return ChainFinder(run, lenses).find();
}

}  // namespace frustum::diagnosis
