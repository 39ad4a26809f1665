import type { RedbarRule } from "../rule.js";
import { noAnsweringCommand } from "./no-answering-command.js";
import { noDecisionInAdapter } from "./no-decision-in-adapter.js";
import { noGetters } from "./no-getters.js";
import { noMixedThirdParties } from "./no-mixed-third-parties.js";
import { noMutableValue } from "./no-mutable-value.js";
import { noOptionalPeer } from "./no-optional-peer.js";
import { noPeerChain } from "./no-peer-chain.js";
import { noPeerCreation } from "./no-peer-creation.js";
import { noQuestionAboutStrings } from "./no-question-about-strings.js";
import { noRepeatedCombination } from "./no-repeated-combination.js";
import { noRepeatedLimit } from "./no-repeated-limit.js";
import { noRepeatedScript } from "./no-repeated-script.js";
import { noRepeatedText } from "./no-repeated-text.js";
import { noRetryInAdapter } from "./no-retry-in-adapter.js";
import { noScatteredFlag } from "./no-scattered-flag.js";
import { noSetterSequence } from "./no-setter-sequence.js";
import { noStaticCall } from "./no-static-call.js";
import { noStringAsValue } from "./no-string-as-value.js";
import { noSystemTime } from "./no-system-time.js";
import { noTextHandlingInAdapter } from "./no-text-handling-in-adapter.js";
import { noTypeSwitch } from "./no-type-switch.js";
import { noWideRole } from "./no-wide-role.js";
import { onlyCompose } from "./only-compose.js";
import { tellDontAsk } from "./tell-dont-ask.js";
import { tooManyDecisions } from "./too-many-decisions.js";
import { tooManyPeers } from "./too-many-peers.js";
import { useInOnePlace } from "./use-in-one-place.js";

export const design: Record<string, RedbarRule> = {
  "no-peer-creation": noPeerCreation,
  "tell-dont-ask": tellDontAsk,
  "no-type-switch": noTypeSwitch,
  "no-peer-chain": noPeerChain,
  "no-static-call": noStaticCall,
  "no-mutable-value": noMutableValue,
  "no-system-time": noSystemTime,
  "no-getters": noGetters,
  "no-setter-sequence": noSetterSequence,
  "no-repeated-script": noRepeatedScript,
  "no-wide-role": noWideRole,
  "no-string-as-value": noStringAsValue,
  "no-optional-peer": noOptionalPeer,
  "only-compose": onlyCompose,
  "no-answering-command": noAnsweringCommand,
  "no-decision-in-adapter": noDecisionInAdapter,
  "no-mixed-third-parties": noMixedThirdParties,
  "no-retry-in-adapter": noRetryInAdapter,
  "no-text-handling-in-adapter": noTextHandlingInAdapter,
  "too-many-decisions": tooManyDecisions,
  "too-many-peers": tooManyPeers,
  "no-repeated-limit": noRepeatedLimit,
  "no-repeated-combination": noRepeatedCombination,
  "no-question-about-strings": noQuestionAboutStrings,
  "use-in-one-place": useInOnePlace,
  "no-repeated-text": noRepeatedText,
  "no-scattered-flag": noScatteredFlag,
};
