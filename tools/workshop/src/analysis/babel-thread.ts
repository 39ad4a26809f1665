import { instrument } from "@redbar/mutation/mutants";
import { serve } from "./serve.js";

serve({ instrument });
